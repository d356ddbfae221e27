import { dispose } from '../graph/dispose.js'
import { enterRun, leaveRun } from '../graph/evaluate.js'
import { DISPOSED } from '../graph/flags.js'
import { holdFlush, preferError, releaseFlush } from '../graph/flush.js'
import { runtime } from '../graph/runtime.js'
import { assertStackRoom } from '../graph/stack.js'
import type { KeyedNode } from './KeyedNode.js'

/**
 * Returns a node that has been looked up, after its first evaluation if that is still to come. A
 * node whose first evaluation fails is disposed of.
 *
 * First evaluations nest, and every frame between two of them lowers the depth that fits on the
 * stack. So this is called after the lookup has returned, and it does `run`'s work by hand.
 */
export function started<Node extends KeyedNode>(node: Node): Node {
  if (node.ranAt > 0) return node

  holdFlush()
  const outer = enterRun(node)
  runtime.readers.push(outer)
  try {
    try {
      assertStackRoom(node)
      node.compute()
    } finally {
      runtime.readers.pop()
      leaveRun(node, outer, false)
    }
    if (!(node.flags & DISPOSED)) node.activate()
  } catch (error) {
    preferError(error)
    if (!(node.flags & DISPOSED)) dispose(node)
    throw error
  } finally {
    releaseFlush()
  }
  return node
}
