import type { Computation } from './Computation.js'
import { DIRTY, PENDING, REMEMBERS } from './flags.js'
import type { GraphNode } from './GraphNode.js'
import { linksFrom } from './neighbours.js'
import { isSame } from './outcome.js'
import { runtime, type OpenTransaction } from './runtime.js'

/** Makes `transaction` hear of each write, or with `undefined` none. Returns the one that did. */
export function enterTransaction<T extends OpenTransaction>(
  transaction: T | undefined,
): T | undefined {
  const outer = runtime.transaction
  runtime.transaction = transaction
  return outer as T | undefined
}

/** Has `undo` called if the open transaction fails, once the states have been put back. */
export function onRollback(undo: () => void): void {
  runtime.transaction?.onRollback(undo)
}

/** Whether a run has read `node` since a time. */
export function wasReadSince(node: GraphNode, time: number): boolean {
  return node.readIn > time
}

/** Spares `node` its next run if all its dependencies have what it read, unless one yet changes. */
export function spareIfUnchanged(node: Computation): void {
  const isUnchanged = linksFrom(node).every(
    ({ dep, value }) =>
      dep.changedAt <= node.ranAt ||
      (node.flags & REMEMBERS &&
        !(dep as Computation).failure &&
        isSame(value, (dep as Computation).value)),
  )
  if (isUnchanged && node.flags & DIRTY) node.flags = (node.flags & ~DIRTY) | PENDING
}
