import { untracked } from '../../graph/index.js'
import { detailedTypeof, isRecord } from '../../store/detailedTypeof.js'
import type { AnyAtomInstance } from '../atoms/index.js'
import type { Snapshot } from './dehydrate.js'

/** When a snapshot came, which decides what it wins over. */
export interface Timing {
  /** Its age: whatever the browser has written since is newer. */
  readonly at: number
  /** When it took effect. A page's snapshot does so again each time that the page comes back. */
  readonly shownAt: number
  /** Whether a provider has it. What such a snapshot has set is no write to another one. */
  readonly isPage: boolean
}

/** One value of a snapshot. */
export interface Value {
  readonly raw: unknown
  /** What the template's `hydrate` made of it, which is asked once. */
  transformed?: { readonly state: unknown }
}

/** A value on its way to an instance. */
export interface Entry {
  readonly timing: Timing
  readonly value: Value
}

export type Entries = ReadonlyMap<string, Entry>

export function valuesOf(snapshot: Snapshot): [id: string, value: Value][] {
  if (!isRecord(snapshot)) {
    throw new TypeError(`A snapshot must be a plain object. Received ${detailedTypeof(snapshot)}`)
  }
  return Object.entries(snapshot).map(([id, raw]) => [id, { raw }])
}

export function entriesOf(values: [string, Value][], timing: Timing): Entries {
  return new Map(values.map(([id, value]) => [id, { timing, value }]))
}

/** The entry's value, after the template's `hydrate`. */
export function valueFor({ template }: AnyAtomInstance, { value }: Entry): unknown {
  value.transformed ??= {
    state: template.hydrate ? untracked(() => template.hydrate(value.raw)) : value.raw,
  }
  return value.transformed.state
}

/** The state that `instance` has with the entry. */
export function stateOf(instance: AnyAtomInstance, entry: Entry): unknown {
  const driver = instance.extras?.driver
  return driver ? driver.stateFor(valueFor(instance, entry)) : valueFor(instance, entry)
}
