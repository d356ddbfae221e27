import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { deserialize, serialize } from '../../codec/snapshots.js'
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
  const snapshot = deserialize(textOf(bytes))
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

function textOf(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1]
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new Error('It is not Unicode text. Save it as UTF-8, or export it again.', { cause })
  }
}
