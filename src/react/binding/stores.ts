import type { AnyAtomInstance, AnyStore } from '../../ecosystem/atoms/index.js'
import type { Computation, GraphNode } from '../../graph/index.js'

// Instances that have or inject one store, or a store and its parent, change together. The store tells each of
// them directly, so a walk along the graph's links would miss that.

export function storeOf(node: GraphNode): AnyStore | undefined {
  return (node as AnyAtomInstance).binding?.store
}

/** The store of `node`, and those that it injects. */
export function storesOf(node: GraphNode): AnyStore[] {
  const stores = storeOf(node) ? [storeOf(node)!] : []
  for (const { current, kind } of (node as AnyAtomInstance).slots?.list ?? [])
    if (kind === 'injectStore' && current) stores.push(current as AnyStore)
  return stores
}

/** The stores of `node`, and all that those are composed of. */
export function storesIn(node: GraphNode): AnyStore[] {
  const stores = storesOf(node)
  for (const { $storeCore } of stores)
    for (const { child } of $storeCore.children ?? []) stores.push(child.store as AnyStore)
  return stores
}

/** The other instances whose stores `node` has taken. Those may have had none when they were written. */
export function lendersOf(node: GraphNode): Computation[] {
  const owners = storesIn(node).map(({ $storeCore }) => $storeCore.owner)
  return owners.filter(owner => owner && owner !== node) as Computation[]
}
