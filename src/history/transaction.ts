import { instanceTableOf, isInstance, type AnyAtomInstance } from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { isKeyed, type Note } from '../ecosystem/nodes/index.js'
import {
  attempt,
  ensureFresh,
  enterTransaction,
  isComputation,
  isDisposed,
  isLazy,
  isSame,
  isThenable,
  linksTo,
  recordOf,
  sourcesFirst,
  spareIfUnchanged,
  tick,
  walk,
  wasReadSince,
  type Computation,
  type GraphNode,
  type Listener,
  type OpenTransaction,
} from '../graph/index.js'

/** An instance as it was before a transaction touched it. */
interface Before extends Readonly<Pick<GraphNode, 'changedAt' | 'writtenAt'>> {
  /** Absent while it has only been outdated. */
  written?: { readonly state: unknown }
}

class Transaction implements OpenTransaction {
  outer: Transaction | undefined = undefined
  private readonly startedAt = tick()
  private readonly touched = new Map<AnyAtomInstance, Before>()
  private readonly undos: (() => void)[] = []

  onWrite(node: GraphNode, oldValue: unknown): void {
    this.outer?.onWrite(node, oldValue)
    if (!isInstance(node)) return
    // A new instance has no earlier state than the one that a snapshot gives it.
    if (node.container.hydration?.applyingTo === node && node.ranAt > this.startedAt) return

    const before = this.touched.get(node) ?? {
      changedAt: node.changedAt,
      writtenAt: node.writtenAt,
    }
    if (!isSame(node.value, oldValue)) before.written ??= { state: oldValue }
    this.touched.set(node, before)
  }

  onRollback(undo: () => void): void {
    this.undos.push(undo)
  }

  commit(): void {
    for (const undo of this.undos) this.outer?.onRollback(undo)
  }

  /** The caller has left this transaction, so its own writes are not followed. */
  rollBack(): void {
    const all = [...this.touched].filter(([, { written }]) => written).reverse()
    for (const [instance, before] of all) {
      // One that was destroyed inside may have handed its state on, by way of storage.
      const live = instanceTableOf(instance.container).byId.get(instance.id)
      attempt(() => live?.replaceState(before.written!.state))
    }

    const written = all.filter(([instance]) => !isDisposed(instance))
    for (const [instance, before] of written) this.forgetWrites(instance, before)
    this.spareDependents(written.map(([instance]) => instance))
    for (const undo of this.undos.reverse()) attempt(undo)
  }

  private forgetWrites(instance: AnyAtomInstance, { changedAt, writtenAt }: Before): void {
    const { extras } = instance
    if (extras) extras.nextNotes = this.withoutStoreChanges(extras.nextNotes, instance)
    // Whoever has read it meanwhile must find that it has changed.
    if (wasReadSince(instance, this.startedAt) || instance.ranAt > this.startedAt) return
    instance.changedAt = changedAt
    instance.writtenAt = writtenAt
  }

  /** An atom that returns an injected store is outdated by each change in that. */
  private withoutStoreChanges(
    latest: Note | undefined,
    instance: AnyAtomInstance,
  ): Note | undefined {
    const kept: Note[] = []
    let note = latest
    for (; note && note.at > this.startedAt; note = note.next) {
      const isOwn = note.store && note.store === instance.binding?.store
      if (!isOwn || instance.ranAt > this.startedAt) kept.unshift(note)
    }
    for (const each of kept)
      note = { at: each.at, next: note, store: each.store, toReason: () => each.toReason() }
    return note
  }

  /** Only what has run inside has to run again. The rest would give what it has, and lose its state. */
  private spareDependents(roots: AnyAtomInstance[]): void {
    const reached = new Set<GraphNode>()
    for (const root of roots) walk(root, reached, node => linksTo(node).map(({ sub }) => sub))

    for (const node of sourcesFirst(
      [...reached].filter(isComputation) as Computation[],
      link => link.dep,
    )) {
      const hasOwnCause = isLazy(node)
        ? node.writtenAt > node.ranAt
        : isKeyed(node) && node.extras?.nextNotes
      if (!hasOwnCause) spareIfUnchanged(node)
      if (node.ranAt > this.startedAt) attempt(() => ensureFresh(node))
    }
    for (const node of reached)
      if ((node as { isUpToDate?: boolean }).isUpToDate) (node as Listener).abandon()
  }
}

/**
 * Like `ecosystem.batch`, but if `callback` throws, each keyed atom that it wrote gets its earlier
 * state back before anything outside has seen the writes, and the error is thrown on.
 */
export function transaction<T>(ecosystem: Ecosystem, callback: () => T): T {
  return ecosystem.batch(() => {
    const own = new Transaction()
    const outer = (own.outer = enterTransaction(own))
    try {
      const result = callback()
      if (isThenable(result)) throw refuse(result)
      own.commit()
      return result
    } catch (error) {
      enterTransaction(undefined)
      own.rollBack()
      throw error
    } finally {
      enterTransaction(outer)
    }
  })
}

function refuse(promise: PromiseLike<unknown>): TypeError {
  recordOf(promise)
  return new TypeError(
    "A transaction's callback returned a promise, so its writes so far were rolled back. To show a change until a request has settled, use injectOptimistic.",
  )
}
