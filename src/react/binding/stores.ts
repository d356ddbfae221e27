import type { AnyAtomInstance, AnyStore } from '../../ecosystem/atoms/index.js'
import { linksFrom, sourceOf, type Computation, type GraphNode } from '../../graph/index.js'

// Instances that have one store, or a store and its parent, change together. The store tells each of
// them directly, so a walk along the graph's links would miss that.

export function storeOf(node: GraphNode): AnyStore | undefined {
  return (node as AnyAtomInstance).binding?.store
}

/** The store of `node`, and all that this is composed of. */
export function storesIn(node: GraphNode): AnyStore[] {
  const stores = storeOf(node) ? [storeOf(node)!] : []
  for (const { $storeCore } of stores)
    for (const { child } of $storeCore.children ?? []) stores.push(child.store as AnyStore)
  return stores
}

/** The instances whose stores `node` has taken. Those may have had none when they were written. */
export function lendersOf(node: GraphNode): Computation[] {
  const stores: unknown[] = storesIn(node)
  const sources = stores.length > 0 ? linksFrom(node).map(sourceOf) : []
  return sources.filter(source => stores.includes(storeOf(source))) as Computation[]
}
