import type { Snapshot } from '../ecosystem/snapshots/index.js'
import { detailedTypeof, isRecord } from '../store/detailedTypeof.js'
import { encode, parseJson, revive, type CustomTypes } from './codec.js'

/** Text in an older format must go on opening: pages outlive releases, in caches and on disk. */
const FORMAT = 1

/** The options of `serialize` and `deserialize`. */
export interface SerializeOptions {
  /** Your classes. Both sides need the same ones. */
  types?: CustomTypes
}

/**
 * Turns a snapshot into text that is safe inside a `<script>` element. Dates, maps, sets, bigints,
 * typed arrays, shared references and cycles survive. An error keeps only its name and message.
 */
export function serialize(snapshot: Snapshot, { types }: SerializeOptions = {}): string {
  if (!isRecord(snapshot)) {
    throw new TypeError(`A snapshot must be a plain object. Received ${detailedTypeof(snapshot)}`)
  }

  try {
    return `{"snapshot":${FORMAT},"states":${encode(snapshot, { subject: 'the snapshot', types })}}`
  } catch (error) {
    // States are written together, since they may share objects. Alone, the culprit has a name.
    for (const [id, state] of Object.entries(snapshot)) {
      encode(state, { subject: `atom "${id}"`, types })
    }
    throw error
  }
}

/** Reverses `serialize`. It evaluates no code, and returns the whole snapshot or throws. */
export function deserialize(text: string, { types }: SerializeOptions = {}): Snapshot {
  const options = { subject: 'the snapshot', types }
  const { snapshot: format, states } = Object(parseJson(text, options)) as Record<string, unknown>

  if (typeof format === 'number' && format > FORMAT) {
    throw new Error(
      `Cannot read the snapshot: it has format ${format}, and this release reads up to ${FORMAT}. Upgrade ionium, or reload the page.`,
    )
  }

  const snapshot = format === FORMAT ? revive(states, options) : undefined
  if (isRecord(snapshot)) return snapshot as Snapshot
  throw new Error('Cannot read the snapshot: it is damaged, or `serialize` did not write it.')
}
