import { createReactiveSystem } from 'alien-signals/system'
import { DIRTY, DORMANT, FORWARDS, MUTABLE, PENDING, RUNNING, STALE, WATCHING } from './flags.js'
import { enqueue } from './flush.js'
import type { GraphNode } from './GraphNode.js'
import { EVALUATIONS, LISTENERS } from './phases.js'
import { runtime, type GraphObserver, type Job } from './runtime.js'

// The system does the marking. Its `checkDirty` stops at the first change, which would leave eager
// chains to recursion, and its `link` cannot make the half links of a dormant node.
const system = /* @__PURE__ */ createReactiveSystem({
  notify: node => schedule(node as GraphNode),
  unwatched() {},
  update: () => false,
})

/** Queues a stale node: with the evaluations if others can read it, or else with the listeners. */
export function schedule(node: GraphNode): void {
  if (node.flags & FORWARDS) return node.forward!()
  node.flags &= ~WATCHING
  enqueue(node.flags & MUTABLE ? EVALUATIONS : LISTENERS, node as GraphNode & Job)
}

/** A run has given `node` a new outcome. Its dependents were made pending along with it. */
export function markRecomputed(node: GraphNode, oldValue: unknown): void {
  runtime.observer?.onChange(node, oldValue)
  node.changedAt = ++runtime.clock
  if (node.subs !== undefined) system.shallowPropagate(node.subs)
}

/** Something from outside has given `node` a new outcome. */
export function markWritten(node: GraphNode, oldValue?: unknown): void {
  node.changedAt = tickWrite(node, oldValue)
  markDependents(node)
}

/** Makes `node`'s dependents dirty, and theirs pending. */
export function markDependents({ subs }: GraphNode): void {
  // The system would take two passes over this first level, which is the widest in most graphs.
  for (let link = subs; link !== undefined; link = link.nextSub) {
    const { sub } = link
    const { flags, subs: below } = sub
    if (flags & RUNNING) {
      // Only the system knows whether that run has read the link yet.
      system.propagate(link, false)
      return system.shallowPropagate(link)
    }
    if (flags & DIRTY) continue

    sub.flags = flags | DIRTY
    if (flags & WATCHING) schedule(sub)
    if (flags & PENDING || below === undefined) continue
    if (below.nextSub !== undefined || !(below.sub.flags & PENDING)) system.propagate(below, false)
  }
}

/** Makes `node` run again, though no dependency has changed. */
export function markDirty(node: GraphNode): void {
  markOutdated(node, valueOf(node))
}

/** `markDirty`, for a node that knows better than its `value` what it would have given. */
export function markOutdated(node: GraphNode, oldValue: unknown): void {
  const { flags, subs } = node
  tickWrite(node, oldValue)
  node.flags = flags | DIRTY
  if ((flags & (WATCHING | RUNNING)) === WATCHING) schedule(node)
  // The dependents of a node that is stale or running are pending already.
  if (subs !== undefined && !(flags & (STALE | RUNNING))) system.propagate(subs, false)
}

/** Notes a change that did not come down a link, and returns its time. */
export function recordWrite(node: GraphNode): number {
  return tickWrite(node, valueOf(node))
}

function valueOf(node: GraphNode): unknown {
  return (node as { value?: unknown }).value
}

function tickWrite(node: GraphNode, oldValue: unknown): number {
  const { afterWrite } = runtime
  if (afterWrite !== undefined) {
    runtime.afterWrite = undefined
    enqueue(EVALUATIONS, afterWrite)
  }
  runtime.active?.onOwnWrite?.()
  runtime.transaction?.onWrite(node, oldValue)
  runtime.observer?.onWrite(node, oldValue, runtime.askedAt)
  return (node.writtenAt = runtime.wroteAt = ++runtime.clock)
}

/** Something other than its value has changed. Every dependent runs again, static ones too. */
export function markAllDependents(node: GraphNode): void {
  recordWrite(node)
  markDependents(node)
  if (node.anchor !== undefined) markDependents(node.anchor)
}

/** Has a dormant node run at its next read. That is no write, since nothing depends on the node. */
export function markUnknown(node: GraphNode): void {
  if (node.flags & DORMANT) node.flags |= DIRTY
}

/** Queues `job` with the evaluations, once, at the next write. */
export function afterNextWrite(job: Job): void {
  runtime.afterWrite = job
}

/** Sets the graph's one observer, or none. */
export function observeGraph(observer: GraphObserver | undefined): void {
  runtime.observer = observer
}

/** The write to `node` has left its flush to a microtask or a timer. */
export function noteDeferredWrite(node: GraphNode): void {
  if (!runtime.isFlushDue) runtime.observer?.onDeferredWrite(node)
}
