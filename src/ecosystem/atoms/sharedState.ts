import { linksFrom, type Computation, type GraphNode } from '../../graph/index.js'
import type { AnyAtomInstance, AnyStore } from './generics.js'

// Instances that have or inject one store, or a store and its parent, or one query, change together.
// Each is told directly, so a walk along the graph's links would miss that. And a new one starts from
// the shared state, with no record of the writes that came before it.

/** A driver, or a node, that copies its state from somewhere. */
export interface Sharing {
  /** The nodes that have the same state. */
  readonly sharers?: Iterable<Computation>
}

export function storeOf(node: GraphNode): AnyStore | undefined {
  return (node as AnyAtomInstance).binding?.store
}

/** The store of `node`, those that it injects, and all that they are composed of. */
export function storesIn(node: GraphNode): AnyStore[] {
  const stores = storeOf(node) ? [storeOf(node)!] : []
  for (const { current, kind } of (node as AnyAtomInstance).slots?.list ?? [])
    if (kind === 'injectStore' && current) stores.push(current as AnyStore)
  for (const { $storeCore } of stores)
    for (const { child } of $storeCore.children ?? []) stores.push(child.store as AnyStore)
  return stores
}

/** Of the live instances that follow `store`, the one that has done so the longest. */
export function witnessOf({ $storeCore }: AnyStore): Computation | undefined {
  let watching = $storeCore.firstWatching
  while (watching && !watching.owner) watching = watching.next
  return watching?.owner as Computation | undefined
}

/** The other instances whose state is that of a store of `node`. */
export function lendersOf(node: GraphNode): Computation[] {
  return storesIn(node).flatMap(store => {
    const witness = witnessOf(store)
    return witness && witness !== node && storeOf(witness) === store ? witness : []
  })
}

/** The nodes that a write to `node` may reach outside the graph. */
export function sharersOf(node: GraphNode): Computation[] {
  const stores = new Set(storesIn(node))
  for (const { $storeCore } of stores)
    for (const { parent } of $storeCore.parents ?? []) stores.add(parent.store as AnyStore)
  const { sharers = [] } = ((node as AnyAtomInstance).extras?.driver ?? node) as Sharing
  return [...[...stores].flatMap(store => witnessOf(store) ?? []), ...sharers]
}

/** If `node` is too new to have heard of the writes after `time`: the sharers that have. */
export function witnessesSince(node: GraphNode, time: number): Computation[] {
  const isNew = node.changedAt > time && node.writtenAt <= time
  return isNew ? sharersOf(node).filter(({ writtenAt }) => writtenAt > time) : []
}

/** All that the state of `node` rests on since `time`, directly. */
export function inputsOf(node: GraphNode, time: number): GraphNode[] {
  return [
    ...linksFrom(node).map(({ dep }) => dep),
    ...lendersOf(node),
    ...witnessesSince(node, time),
  ]
}
