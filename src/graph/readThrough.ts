import type { Computation } from './Computation.js'
import { DORMANT, RUNNING, SUBSTITUTES } from './flags.js'
import { GraphNode } from './GraphNode.js'
import { runtime } from './runtime.js'

/** Stands for a value that nothing has kept, and that cannot be worked out. */
export const UNKNOWN: unique symbol = /* @__PURE__ */ Symbol.for('ionium.unknown')

/** A reader that depends on nothing, and is given other values than the nodes have. */
class StandIn extends GraphNode {
  readonly id = 'replay'

  constructor(override readonly substitute: (node: Computation) => unknown) {
    super(DORMANT | RUNNING | SUBSTITUTES)
  }
}

/**
 * Calls `callback`, whose reads get what `substitute` returns. The nodes that it runs get the truth.
 * Whatever asks for the running node finds one with these `traits`.
 */
export function readThrough<T>(
  substitute: (node: Computation) => unknown,
  traits: object,
  callback: () => T,
): T {
  const { active } = runtime
  runtime.active = Object.assign(new StandIn(substitute), traits)
  try {
    return callback()
  } finally {
    runtime.active = active
  }
}
