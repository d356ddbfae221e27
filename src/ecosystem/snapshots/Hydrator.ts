import {
  attempt,
  batch,
  ensureFresh,
  hasDependencies,
  lastWriteAt,
  linksFrom,
  sourcesFirst,
  tick,
  untracked,
  withoutRequestingFlush,
  type GraphNode,
} from '../../graph/index.js'
import { instanceTableOf, type AnyAtomInstance } from '../atoms/index.js'
import type { Container, Hydration } from '../nodes/index.js'
import { promiseStatusOf } from '../promises/index.js'
import { clientState } from './clientState.js'
import type { Snapshot } from './dehydrate.js'
import { hasDocument } from './hasDocument.js'

/** One value of a snapshot. */
interface Entry {
  readonly raw: unknown
  /** The clock at the `hydrate` call that brought it. */
  readonly at: number
  /** What the template's `hydrate` made of it, which is asked once. */
  transformed?: { readonly state: unknown }
}

/** The snapshot values that an ecosystem has been given, and when each applies. */
export class Hydrator implements Hydration {
  readonly answered = new WeakSet<PromiseLike<unknown>>()
  applyingTo: AnyAtomInstance | undefined = undefined

  private readonly waiting = new Map<string, Entry>()
  /** In a browser, the values that the server's HTML shows, for boundaries that hydrate late. */
  private readonly served = new Map<string, Entry>()
  /** Nodes with no write upstream since `since`, true until the write after `asOf`. */
  private untouched = { asOf: 0, nodes: new WeakSet<GraphNode>(), since: 0 }
  /** The clock at the first `hydrate` call. Later ones are navigations. */
  private pageAt = 0
  /** What `view` has handed out, kept in step so that reading it in each factory stays cheap. */
  private copy: Snapshot | undefined = undefined

  constructor(private readonly container: Container) {}

  /** The entries that are waiting. */
  view(): Snapshot {
    return (this.copy ??= Object.fromEntries([...this.waiting].map(([id, { raw }]) => [id, raw])))
  }

  hydrate(snapshot: Snapshot, isRetroactive: boolean): void {
    const at = tick()
    this.pageAt ||= at
    this.add(snapshot, isRetroactive, at)
  }

  /** Takes a late part of the page's state, which is as old as the page, so any write is newer. */
  receive(snapshot: Snapshot): void {
    this.add(snapshot, true, this.pageAt)
  }

  private add(snapshot: Snapshot, isRetroactive: boolean, at: number): void {
    const instances = instanceTableOf(this.container)
    const isBrowser = !this.container.settings.ssr && hasDocument()
    const due: AnyAtomInstance[] = []
    this.copy = undefined

    for (const [id, raw] of Object.entries(snapshot)) {
      if ((this.waiting.get(id)?.at ?? 0) > at) continue
      this.waiting.delete(id)
      if (raw === undefined) continue

      const entry = { at, raw }
      const instance = isRetroactive ? instances.byId.get(id) : undefined
      this.waiting.set(id, entry)
      if (isBrowser) this.served.set(id, entry)
      if (instance !== undefined && instance.status !== 'Initializing') due.push(instance)
    }

    if (due.length === 0) return
    batch(() => {
      // All are judged before any is applied, since that would count as a write.
      const entries = new Map(due.map(instance => [instance, this.takeIfValid(instance)]))
      for (const instance of sourcesFirst(due, link => link.dep)) {
        // What has been set above it would otherwise evaluate it after its own state is set.
        ensureFresh(instance)
        attempt(() => this.apply(instance, entries.get(instance)))
      }
    })
  }

  hydrateNew(instance: AnyAtomInstance): void {
    const entry = this.takeIfValid(instance)
    if (entry === undefined) return
    if (!instance.template.manualHydration) this.applyQuietly(instance, entry)
    // The factory or a reducer may have made something else of it.
    entry.transformed = { state: instance.value }
  }

  peek(instance: AnyAtomInstance): unknown {
    const entry = instance.status === 'Initializing' ? this.waiting.get(instance.id) : undefined
    return entry && !this.isOutdated(instance, entry) ? stateOf(instance, entry) : undefined
  }

  /** The state that the server rendered `instance` with, if that is known. */
  servedState(instance: AnyAtomInstance): { readonly state: unknown } | undefined {
    const entry = this.served.get(instance.id)
    return entry && { state: stateOf(instance, entry) }
  }

  private takeIfValid(instance: AnyAtomInstance): Entry | undefined {
    const entry = this.waiting.get(instance.id)
    this.waiting.delete(instance.id)
    delete this.copy?.[instance.id]
    return entry && !this.isOutdated(instance, entry) ? entry : undefined
  }

  /** To its users this is still part of a lookup, and a lookup does not flush. */
  private applyQuietly(instance: AnyAtomInstance, entry: Entry): void {
    const wroteAt = lastWriteAt()
    withoutRequestingFlush(() => {
      this.apply(instance, entry)
      ensureFresh(instance)
    })
    if (this.untouched.asOf === wroteAt) this.untouched.asOf = lastWriteAt()
  }

  private apply(instance: AnyAtomInstance, entry: Entry | undefined): void {
    if (entry === undefined) return
    const state = stateOf(instance, entry)
    const status = promiseStatusOf(state)
    // The server's promise did not travel, so nothing would ever end its loading state.
    if (status === 'loading' && promiseStatusOf(instance.value) !== undefined) return

    const outer = this.applyingTo
    this.applyingTo = instance
    try {
      untracked(() => instance.replaceState(state))
    } finally {
      this.applyingTo = outer
    }
    if (status === 'success') instance.promiseWatch?.unblock()
    // It is not a write that came after the snapshot, however late the instance was created.
    instance.writtenAt = Math.min(instance.writtenAt, entry.at)
  }

  /** Whether the client has state that would have updated `instance` since the entry came. */
  private isOutdated(instance: AnyAtomInstance, { at }: Entry): boolean {
    const clientOwned = clientState.find(this.container)
    const isNewer = (node: GraphNode): boolean => node.writtenAt > at || !!clientOwned?.has(node)

    if (isNewer(instance)) return true
    if (!hasDependencies(instance) || (lastWriteAt() < at && !clientOwned)) return false
    if (this.untouched.asOf !== lastWriteAt() || this.untouched.since !== at) {
      this.untouched = { asOf: lastWriteAt(), nodes: new WeakSet(), since: at }
    }

    const { nodes } = this.untouched
    const upstream = new Set<GraphNode>([instance])
    for (const node of upstream) {
      for (const link of linksFrom(node)) {
        if (isNewer(link.dep)) return true
        if (!nodes.has(link.dep)) upstream.add(link.dep)
      }
    }

    upstream.delete(instance)
    for (const node of upstream) nodes.add(node)
    return false
  }
}

export function findHydrator(container: Container): Hydrator | undefined {
  return container.hydration as Hydrator | undefined
}

export function hydratorOf(container: Container): Hydrator {
  return (container.hydration ??= new Hydrator(container)) as Hydrator
}

function stateOf({ template }: AnyAtomInstance, entry: Entry): unknown {
  entry.transformed ??= {
    state: template.hydrate ? untracked(() => template.hydrate(entry.raw)) : entry.raw,
  }
  return entry.transformed.state
}
