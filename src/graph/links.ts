import { createReactiveSystem, type Link as SystemLink } from 'alien-signals/system'
import { DIRTY, MUTABLE, RUNNING, STALE, WATCHING } from './flags.js'
import { enqueue } from './flush.js'
import type { GraphNode } from './GraphNode.js'
import { runtime, type Job } from './runtime.js'

/** `sub` reads `dep`. Each link is in two lists: the `deps` of one, and the `subs` of the other. */
export interface Link extends SystemLink {
  dep: GraphNode
  sub: GraphNode
  prevDep: Link | undefined
  nextDep: Link | undefined
  prevSub: Link | undefined
  nextSub: Link | undefined
  /** The clock when `sub` began to depend on `dep`. */
  version: number
  /** What the reader called this read. Most links have none, and pay nothing for it. */
  label?: unknown
}

// Only the marking half of the system is used. Its `checkDirty` stops at the first change and
// leaves the rest to recursion, so `refresh` walks the graph, and `update` is never called.
const system = /* @__PURE__ */ createReactiveSystem({
  notify: node => schedule(node as GraphNode),
  unwatched() {},
  update: () => false,
})

/** Queues a stale node: with the evaluations if others can read it, or else with the listeners. */
export function schedule(node: GraphNode): void {
  node.flags &= ~WATCHING
  const queue = node.flags & MUTABLE ? runtime.evaluations : runtime.listeners
  enqueue(queue, node as GraphNode & Job)
}

/** The link that `sub`'s run will read next, if it reads what the run before it did. */
export function nextLink(sub: GraphNode): Link | undefined {
  const tail = sub.depsTail
  return tail === undefined ? sub.deps : tail.nextDep
}

/** Records that the running `sub` has read `dep`. */
export function track(dep: GraphNode, sub: GraphNode, label?: unknown): void {
  if (dep.readIn === sub.ranAt) return
  dep.readIn = sub.ranAt

  const next = nextLink(sub)
  if (next !== undefined && next.dep === dep) sub.depsTail = next
  else attach(dep, sub, label)
}

/** Makes a new link, after the last one that `sub` has read. */
export function attach(dep: GraphNode, sub: GraphNode, label?: unknown): void {
  const wasWatched = dep.subs !== undefined
  system.link(dep, sub, ++runtime.clock)
  if (label !== undefined) sub.depsTail!.label ??= label
  if (!wasWatched) dep.onWatched()
}

/** Removes a link and tells nobody. Its reader may be running, so it keeps its place. */
export function unlink(link: Link): void {
  const { sub } = link
  const tail = sub.depsTail === link ? link.prevDep : sub.depsTail
  system.unlink(link)
  sub.depsTail = tail
}

/** A run has given `node` a new outcome. Its dependents were made pending along with it. */
export function markRecomputed(node: GraphNode): void {
  node.changedAt = ++runtime.clock
  if (node.subs !== undefined) system.shallowPropagate(node.subs)
}

/** Something from outside has given `node` a new outcome. */
export function markWritten(node: GraphNode): void {
  node.changedAt = recordWrite(node)
  markDependents(node)
}

/** Makes `node`'s dependents dirty, and theirs pending. */
export function markDependents({ subs }: GraphNode): void {
  if (subs === undefined) return
  system.propagate(subs, false)
  system.shallowPropagate(subs)
}

/** Makes `node` run again, though no dependency has changed. */
export function markDirty(node: GraphNode): void {
  const { flags, subs } = node
  recordWrite(node)
  node.flags = flags | DIRTY
  // The dependents of a node that is stale or running are pending already.
  if (flags & (STALE | RUNNING)) return
  if (flags & WATCHING) schedule(node)
  if (subs !== undefined) system.propagate(subs, false)
}

/** Notes a change that did not come down a link, and returns its time. */
export function recordWrite(node: GraphNode): number {
  runtime.onWrite?.(node)
  return (node.writtenAt = runtime.wroteAt = ++runtime.clock)
}
