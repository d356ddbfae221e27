import type { Computation } from './Computation.js'
import { DORMANT, SUBSTITUTES } from './flags.js'
import { GraphNode } from './GraphNode.js'
import { runtime } from './runtime.js'

/** A reader that depends on nothing, and is given other values than the nodes have. */
class StandIn extends GraphNode {
  readonly id = 'replay'

  constructor(
    override readonly substitute: (node: Computation) => unknown,
    /** What calls that name no ecosystem look things up in. */
    readonly container: object | undefined,
  ) {
    super(DORMANT | SUBSTITUTES)
  }
}

/** Calls `callback`, whose reads get what `substitute` returns. The nodes that it runs get the truth. */
export function readThrough<T>(
  substitute: (node: Computation) => unknown,
  container: object | undefined,
  callback: () => T,
): T {
  const { active } = runtime
  runtime.active = new StandIn(substitute, container)
  try {
    return callback()
  } finally {
    runtime.active = active
  }
}
