import {
  attempt,
  batch,
  ensureFresh,
  isAhead,
  sourcesFirst,
  tick,
  untracked,
  withoutRequestingFlush,
  type Computation,
} from '../../graph/index.js'
import { instanceTableOf, type AnyAtomInstance } from '../atoms/index.js'
import type { Container, Hydration } from '../nodes/index.js'
import { promiseStatusOf } from '../promises/index.js'
import type { Snapshot } from './dehydrate.js'
import { entriesOf, stateOf, valueFor, valuesOf, type Entries, type Entry } from './entries.js'
import { hasDocument } from './hasDocument.js'
import { Precedence } from './Precedence.js'

/** What else to do for a node when its turn comes, after all that is upstream has been set. */
export type Turns = Map<Computation, (node: Computation) => void>

/** The snapshot values that an ecosystem has been given, and when each applies. */
export class Hydrator implements Hydration {
  readonly answered = new WeakSet<PromiseLike<unknown>>()
  applyingTo?: AnyAtomInstance
  applyingAt = 0
  /** The clock at the first snapshot. Later ones are navigations. */
  pageAt = 0

  private readonly precedence: Precedence
  private readonly waiting = new Map<string, Entry>()
  /** What the render in progress has from providers that have not committed. */
  private offered?: Entries
  /** In a browser, the values that the server's HTML shows, for boundaries that hydrate late. */
  private readonly served = new Map<string, Entry>()
  /** What `view` has handed out, kept in step so that reading it in each factory stays cheap. */
  private copy?: Snapshot

  constructor(private readonly container: Container) {
    this.precedence = new Precedence(container)
  }

  /** The entries that are waiting. */
  view(): Snapshot {
    return (this.copy ??= Object.fromEntries(
      [...(this.offered ?? []), ...this.waiting].map(([id, { value }]) => [id, value.raw]),
    ))
  }

  /** With an earlier time `at`, the snapshot is a late part of the page's state. */
  hydrate(snapshot: Snapshot, isRetroactive: boolean, at = this.stamp()): void {
    const entries = entriesOf(valuesOf(snapshot), { at, isPage: false, shownAt: at })
    this.serve(entries)
    this.add(entries, isRetroactive)
  }

  /** The age of a snapshot that comes now. */
  stamp(): number {
    const at = tick()
    this.pageAt ||= at
    return at
  }

  /** The server has rendered with `entries`. */
  serve(entries: Entries): void {
    if (this.container.settings.ssr || !hasDocument()) return
    for (const [id, entry] of entries) if (entry.value.raw !== undefined) this.served.set(id, entry)
  }

  /** Lets new instances start from `entries`, which set nothing that exists. */
  offer(entries: Entries | undefined): void {
    if (entries !== this.offered) this.copy = undefined
    this.offered = entries
  }

  add(entries: Entries, isRetroactive: boolean, turns: Turns = new Map()): void {
    const { precedence, waiting } = this
    const due = new Map<Computation, Entry | undefined>()
    this.copy = undefined

    for (const [id, entry] of entries) {
      const earlier = waiting.get(id)?.timing
      if (earlier && earlier.shownAt > entry.timing[earlier.isPage ? 'shownAt' : 'at']) continue
      waiting.delete(id)
      if (entry.value.raw === undefined) continue

      const instance = isRetroactive && instanceTableOf(this.container).byId.get(id)
      if (!instance || instance.status === 'Initializing') waiting.set(id, entry)
      else due.set(instance, precedence.isOutdated(instance, entries) ? undefined : entry)
    }

    if (due.size + turns.size === 0) return
    batch(() => {
      for (const node of sourcesFirst([...due.keys(), ...turns.keys()], link => link.dep)) {
        turns.get(node)?.(node)
        // What has been set above it would otherwise evaluate it after its own state is set.
        ensureFresh(node)
        const entry = due.get(node)
        if (entry) attempt(() => this.apply(node as AnyAtomInstance, entry))
      }
    })
  }

  hydrateNew(instance: AnyAtomInstance): void {
    const entry = this.entryForNew(instance)
    this.waiting.delete(instance.id)
    delete this.copy?.[instance.id]
    if (entry === undefined) return

    // To its users this is still part of a lookup, and a lookup does not flush.
    withoutRequestingFlush(() => {
      if (instance.template.manualHydration) return
      this.apply(instance, entry)
      ensureFresh(instance)
    })
    // The factory or a reducer may have made something else of it.
    if (!instance.extras?.driver) entry.value.transformed = { state: instance.value }
  }

  peek(instance: AnyAtomInstance): unknown {
    const entry = instance.status === 'Initializing' ? this.entryForNew(instance) : undefined
    return entry && valueFor(instance, entry)
  }

  /** The one of `entries` that `instance` would take now. */
  entryFor(instance: AnyAtomInstance, entries: Entries | undefined): Entry | undefined {
    const entry = instance.container === this.container ? entries?.get(instance.id) : undefined
    const isTaken =
      entry?.value.raw !== undefined && !this.precedence.isOutdated(instance, entries!)
    return isTaken ? entry : undefined
  }

  /** The state that the server rendered `instance` with, if that is known. */
  servedState(instance: AnyAtomInstance): { readonly state: unknown } | undefined {
    const entry = this.served.get(instance.id)
    return entry && { state: stateOf(instance, entry) }
  }

  private entryForNew(instance: AnyAtomInstance): Entry | undefined {
    // What waits was worked out from other inputs than those that it has started from.
    const waiting = isAhead(instance) ? undefined : this.waiting
    return this.entryFor(instance, waiting) ?? this.entryFor(instance, this.offered)
  }

  private apply(instance: AnyAtomInstance, entry: Entry): void {
    const state = valueFor(instance, entry)
    const driver = instance.extras?.driver
    const { at } = entry.timing
    if (!canTake(instance, state)) return

    const { applyingAt, applyingTo } = this
    this.applyingTo = instance
    this.applyingAt = at
    this.precedence.record(instance, entry.timing, () => {
      try {
        untracked(() => (driver ? driver.hydrate(state, at) : instance.replaceState(state)))
      } finally {
        this.applyingTo = applyingTo
        this.applyingAt = applyingAt
      }
    })
    if (!driver && promiseStatusOf(state) === 'success') instance.promiseWatch?.answer(at)
  }
}

/** The server's promise did not travel, so nothing would ever end its loading state. */
export function canTake(instance: AnyAtomInstance, state: unknown): boolean {
  return promiseStatusOf(state) !== 'loading' || promiseStatusOf(instance.value) === undefined
}

export function findHydrator(container: Container): Hydrator | undefined {
  return container.hydration as Hydrator | undefined
}

export function hydratorOf(container: Container): Hydrator {
  return (container.hydration ??= new Hydrator(container)) as Hydrator
}
