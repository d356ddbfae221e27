import type { Failure } from '../graph/Computation.js'
import { FAULTY, MUTABLE } from '../graph/flags.js'
import type { GraphNode } from '../graph/GraphNode.js'
import type { KeyedNode } from './KeyedNode.js'

// An atom or a selector whose later run throws keeps its last value, so its dependents do not run.
// The error is its fault until it runs or is written again. A component must not show that value,
// or anything derived from it, so it throws the fault instead.

/** Gives `node` a fault, and tells everything downstream. */
export function setFault(node: KeyedNode, error: unknown): void {
  node.fault = { error, isLogged: true }
  const downstream = new Set<GraphNode>([node])

  for (const each of downstream) {
    if (each.flags & MUTABLE) each.flags |= FAULTY
    each.onFault?.()
    for (let link = each.subs; link !== undefined; link = link.nextSub) downstream.add(link.sub)
  }
}

/** The fault of `node`, or else the nearest one upstream. */
export function faultOf(node: GraphNode): Failure | undefined {
  if (!(node.flags & FAULTY)) return undefined
  const upstream = new Set([node])

  for (const each of upstream) {
    const { fault } = each as Partial<KeyedNode>
    if (fault !== undefined) return fault
    for (let link = each.deps; link !== undefined; link = link.nextDep) {
      if (link.dep.flags & FAULTY) upstream.add(link.dep)
    }
  }

  // The flag outlives a fault until somebody looks, so that a recovery costs nothing.
  for (const each of upstream) each.flags &= ~FAULTY
  return undefined
}
