import type { Computation } from './Computation.js'
import { dispose } from './dispose.js'
import { enterRun, leaveRun } from './evaluate.js'
import { AHEAD, DISPOSED, SUBSTITUTES } from './flags.js'
import { beginDeferral, endDeferral, preferError } from './flush.js'
import { runtime } from './runtime.js'
import { assertStackRoom } from './stack.js'

/**
 * Returns an eager node, after its first evaluation and its `activate` if those are still to come. A
 * node whose first evaluation fails is disposed of.
 *
 * First evaluations nest, and every frame between two of them lowers the depth that fits on the
 * stack. So this is called after the lookup has returned, and it does `run`'s work by hand.
 */
export function started<Node extends Computation & { activate(): void }>(node: Node): Node {
  if (node.flags & AHEAD) node.onLookUp!()
  if (node.ranAt > 0) return node

  runtime.outlook?.onStart(node)
  beginDeferral()
  const outer = enterRun(node)
  runtime.readers.push(outer)
  try {
    try {
      assertStackRoom(node)
      node.compute()
    } finally {
      runtime.readers.pop()
      node.flags &= ~SUBSTITUTES
      leaveRun(node, outer, false)
    }
    if (!(node.flags & DISPOSED)) {
      node.changedAt = ++runtime.clock
      node.rearm()
      node.activate()
    }
  } catch (error) {
    preferError(error)
    if (!(node.flags & DISPOSED)) dispose(node)
    throw error
  } finally {
    endDeferral()
  }
  return node
}
