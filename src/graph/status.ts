import { DISPOSED, DORMANT, LAZY, MUTABLE, RUNNING, STALE } from './flags.js'
import type { GraphNode } from './GraphNode.js'

/** It has left the graph for good. */
export function isDisposed(node: GraphNode): boolean {
  return (node.flags & DISPOSED) !== 0
}

/** Its evaluation is on the call stack. */
export function isRunning(node: GraphNode): boolean {
  return (node.flags & RUNNING) !== 0
}

/** Something upstream has changed since it ran, so it may have to run again. */
export function isStale(node: GraphNode): boolean {
  return (node.flags & STALE) !== 0
}

/** It runs only when it is read. */
export function isLazy(node: GraphNode): boolean {
  return (node.flags & LAZY) !== 0
}

/** It is lazy and has no dependents, so no change reaches it. */
export function isDormant(node: GraphNode): boolean {
  return (node.flags & DORMANT) !== 0
}

/** Others can read it, unlike a listener. */
export function isComputation(node: GraphNode): boolean {
  return (node.flags & MUTABLE) !== 0
}
