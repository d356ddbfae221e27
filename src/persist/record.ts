import { encode, parseJson, revive } from '../codec/codec.js'
import { messageOf } from '../codec/messageOf.js'
import { awaited, type Steps } from './steps.js'
import type { PersistConfig, SchemaIssue, StandardSchema } from './types.js'

/** Raised only for a change that older releases could not read. */
const FORMAT = 1

interface Envelope {
  ioniumRecord: unknown
  state?: unknown
  version?: unknown
}

/** A record from a later release of the app, or of this library. Nothing is wrong with it. */
export class NewerRecordError extends Error {}

/** Returns the text that stores `state`. */
export function writeRecord(state: unknown, { types, version = 1 }: PersistConfig): string {
  const table = encode(state, { subject: 'the state', types })
  return `{"ioniumRecord":${FORMAT},"version":${version},"state":${table}}`
}

/** Returns the state in `text`, migrated and validated, or throws. */
export function* readRecord(text: string, config: PersistConfig): Steps<unknown> {
  const { migrate, schema, types, version = 1 } = config
  const options = { subject: 'the record', types }
  const json = parseJson(text, options)

  const fromVersion = isEnvelope(json) ? versionOf(json, version) : 0
  let state = isEnvelope(json) ? revive(json.state, options) : json
  if (migrate && fromVersion < version) state = yield* migrated(state, fromVersion, migrate)
  return schema ? yield* validated(state, schema) : state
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

function* validated(state: unknown, schema: StandardSchema<unknown>): Steps<unknown> {
  const verdict = yield* awaited(schema['~standard'].validate(state))
  if (!verdict.issues) return verdict.value

  const [first, ...others] = verdict.issues.map(describeIssue)
  const more = others.length > 0 ? ` (and ${others.length} more)` : ''
  throw new Error(`It does not match the schema: ${first}${more}`, { cause: verdict.issues })
}

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const keys = path.map(part => String(typeof part === 'object' ? part.key : part))
  return `${['state', ...keys].join('.')}: ${message}`
}
