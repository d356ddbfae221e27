import type { Failure } from './Computation.js'
import { FAULTY, MUTABLE } from './flags.js'
import type { GraphNode } from './GraphNode.js'
import { downstreamOf } from './neighbours.js'

// An eager node whose later run throws keeps its last value, so its dependents do not run. The error
// is its fault until it runs or is written again. Whoever must not show that value, or anything
// derived from it, asks for the fault.

/** `node` has a fault now. Tells everything downstream. */
export function spreadFault(node: GraphNode): void {
  for (const each of downstreamOf(node)) {
    if (each.flags & MUTABLE) each.flags |= FAULTY
    each.onFault?.()
  }
}

/** The fault of `node`, or else the nearest one upstream. */
export function faultOf(node: GraphNode): Failure | undefined {
  if (!(node.flags & FAULTY)) return undefined
  const upstream = new Set([node])

  for (const each of upstream) {
    const { fault } = each as { fault?: Failure }
    if (fault !== undefined) return fault
    for (let link = each.deps; link !== undefined; link = link.nextDep) {
      if (link.dep.flags & FAULTY) upstream.add(link.dep)
    }
  }

  // The flag outlives a fault until somebody looks, so that a recovery costs nothing.
  for (const each of upstream) each.flags &= ~FAULTY
  return undefined
}
