import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { parseJson } from '../../codec/codec.js'
import { deserialize, serialize } from '../../codec/snapshots.js'
import type { Snapshot } from '../../ecosystem/snapshots/index.js'
import { detailedTypeof, isRecord } from '../../store/detailedTypeof.js'
import { instancesOf } from '../instancesOf.js'
import { restoreOrRevert, type States } from '../restore.js'
import { isAlike } from '../values/differences.js'

/** The contents of a snapshot file. */
export interface SnapshotFile {
  readonly count: number
  /** The ids of the states that cannot be written down, such as services. */
  readonly skipped: string[]
  readonly text: string
}

/** Writes down every instance's state that can be. */
export function exportSnapshot(ecosystem: Ecosystem): SnapshotFile {
  const entries: [string, unknown][] = []
  const skipped: string[] = []

  for (const instance of instancesOf(ecosystem)) {
    const { id, template } = instance
    try {
      const state = template.dehydrate
        ? template.dehydrate(instance.getState())
        : instance.getState()
      serialize({ [id]: state })
      entries.push([id, state])
    } catch {
      skipped.push(id)
    }
  }
  return { count: entries.length, skipped, text: serialize(Object.fromEntries(entries)) }
}

/** Applies a file and returns its number of states, or throws and changes nothing. */
export function importSnapshot(ecosystem: Ecosystem, bytes: Uint8Array): number {
  const snapshot = snapshotIn(textOf(bytes))
  const waiting = new Map(Object.entries(snapshot))
  const count = waiting.size
  const states: States = new Map()

  for (const instance of instancesOf(ecosystem)) {
    const { id, template } = instance
    // An atom keeps itself out of snapshots by dehydrating to `undefined`.
    if (!waiting.delete(id) || (snapshot[id] === undefined && template.dehydrate)) continue
    states.set(instance, template.hydrate ? template.hydrate(snapshot[id]) : snapshot[id])
  }

  restoreOrRevert(ecosystem, states, isAlike)
  if (waiting.size > 0) ecosystem.hydrate(Object.fromEntries(waiting))
  return count
}

/** Takes what `serialize` writes, and plain JSON with the states by id. */
function snapshotIn(text: string): Snapshot {
  if (text.trim() === '') throw new Error('The file is empty.')
  const json = parseJson(text, { subject: 'the snapshot' })
  if (!isRecord(json)) {
    throw new Error(
      `It must be an object of states by id, and its JSON is of the type ${detailedTypeof(json)}.`,
    )
  }

  if ('ioniumRecord' in json)
    throw new Error("It is one persisted store's record, and no snapshot.")
  if ('computedStates' in json || ('payload' in json && 'preloadedState' in json))
    throw new Error('It is a history from Redux DevTools. Import it there.')
  // One whose format number is damaged must not be taken for two atoms.
  const isSerialized = 'snapshot' in json && Array.isArray(json.states)
  return isSerialized ? deserialize(text) : json
}

function textOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  // JSON starts with an ASCII character, so a zero gives away UTF-16 that has no byte-order mark.
  const isBigEndian = first === 0xfe || first === 0
  const encoding = isBigEndian ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    if (!text.includes('\0')) return text
  } catch {
    // The message below is for this too.
  }
  throw new Error(
    'It is not Unicode text in UTF-8 or UTF-16. Save it as UTF-8, or export it again.',
  )
}
