import { decode, encode, parseJson, revive } from '../codec/codec.js'
import { messageOf } from '../codec/messageOf.js'
import type { Backup } from './Backups.js'
import { keepsAll, revalidated, validated } from './schema.js'
import { awaited, resultAtOnce, type Steps } from './steps.js'
import type { PersistConfig } from './types.js'

/** Raised only for a change that older releases could not read. */
const FORMAT = 1

/** Nothing, the start of a JSON object, array or string, the rest of a record, or a disk's garbage. */
const DAMAGED =
  /^$|^\{|^\[\s*([-\d"[{\]]|tr|fa|nu|[tfn]?$)|^"[^"]*$|^".*\\"|"(ioniumRecord|state)":|[\0\uFFFD]/s

interface Envelope {
  ioniumRecord: unknown
  backups?: unknown
  /** The schema would change the state, though that is as the store had it. */
  exact?: unknown
  state?: unknown
  version?: unknown
}

/** A record from a later release of the app, or of this library. Nothing is wrong with it. */
export class NewerRecordError extends Error {}

/** Returns the text that stores `state`, or throws if that would not read back as it is. */
export function* writeRecord(
  state: unknown,
  config: PersistConfig,
  isUrgent: boolean,
): Steps<string> {
  const { schema, types, version = 1 } = config
  const options = { subject: 'the state', types }
  const table = encode(state, options)
  const copy = (schema || types) && decode(table, options)
  const check = schema && revalidated(copy, schema, types, false)
  // A page that is going away would not live to hear from an asynchronous schema.
  const readBack = check && (isUrgent ? resultAtOnce(check) : yield* check)
  const mark = readBack === undefined || keepsAll(copy, readBack) ? '' : '"exact":true,'
  return `{"ioniumRecord":${FORMAT},"version":${version},${mark}"state":${table}}`
}

/** Returns the state in `text`, migrated and validated, or throws. */
export function* readRecord(text: string, config: PersistConfig): Steps<unknown> {
  const { migrate, schema, types, version = 1 } = config
  const options = { subject: 'the record', types }
  const json = migrate && isBare(text) ? text : parseJson(text, options)
  const envelope = isEnvelope(json) ? json : undefined

  const fromVersion = envelope ? versionOf(envelope, version) : 0
  let state = envelope ? revive(envelope.state, options) : json
  if (migrate && fromVersion < version) state = yield* migrated(state, fromVersion, migrate)
  if (!schema || !envelope) return schema ? yield* validated(state, schema) : state

  const isExact = envelope.exact === true && fromVersion === version
  return yield* revalidated(state, schema, types, isExact)
}

/** The `record`, with copies of old text that have found no key of their own. */
export function withBackups(record: string, backups: Backup[]): string {
  return `${record.slice(0, -1)},"backups":${JSON.stringify(backups)}}`
}

/** Reverses `withBackups`, for any text that `readRecord` has taken. */
export function backupsIn(text: string): Backup[] {
  const json: unknown =
    text.includes('"ioniumRecord"') && text.includes('"backups"') && JSON.parse(text.trim())
  const backups = isEnvelope(json) && Array.isArray(json.backups) ? (json.backups as Backup[]) : []
  return backups.filter(backup => typeof backup?.text === 'string')
}

/** Whether older code has stored `text` as it is, as opposed to JSON, whole or damaged. */
function isBare(text: string): boolean {
  if (DAMAGED.test(text.trim())) return false
  try {
    JSON.parse(text.trim())
    return false
  } catch {
    return true
  }
}

function isEnvelope(json: unknown): json is Envelope {
  return typeof json === 'object' && json !== null && 'ioniumRecord' in json
}

function versionOf({ ioniumRecord: format, version }: Envelope, current: number): number {
  if (typeof format === 'number' && format > FORMAT) {
    throw new NewerRecordError(`It has format ${format}, and this ionium reads format ${FORMAT}.`)
  }
  if (format !== FORMAT || typeof version !== 'number') {
    throw new Error('Its format or version number is damaged.')
  }
  if (version > current) {
    throw new NewerRecordError(`It has version ${version}, and this code has version ${current}.`)
  }
  return version
}

function* migrated(
  state: unknown,
  fromVersion: number,
  migrate: NonNullable<PersistConfig['migrate']>,
): Steps<unknown> {
  try {
    const result = yield* awaited(migrate(state, fromVersion))
    // A version that `migrate` has no case for must not become an empty state.
    if (result === undefined && state !== undefined) throw new Error('it returned nothing.')
    return result
  } catch (cause) {
    throw new Error(`The migration from version ${fromVersion} failed: ${messageOf(cause)}`, {
      cause,
    })
  }
}
