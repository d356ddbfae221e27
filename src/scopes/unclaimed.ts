import type { KeyedNode } from '../ecosystem/nodes/index.js'
import { isCache } from '../ecosystem/selectors/index.js'
import {
  isComputation,
  linksFrom,
  linksTo,
  sourceOf,
  walk,
  type GraphNode,
  type Listener,
} from '../graph/index.js'
import { scopeValuesOf } from './ScopeValues.js'

/** A component that is there, or any other listener that users know of. A mere hold claims nothing. */
type Outsider = GraphNode & { readonly isGone?: boolean; readonly label?: unknown }

/** @internal Those of `nodes` that nothing else depends on, with the caches that were selected over them. */
export function unclaimed(nodes: KeyedNode[]): KeyedNode[] {
  const inside = new Set<GraphNode>(nodes)
  const claimed: GraphNode[] = []

  for (const node of inside) {
    for (const { sub } of linksTo(node)) {
      if (isCache(sub) && scopeValuesOf(sub)) inside.add(sub)
      else if (
        isComputation(sub) ? !inside.has(sub) : (sub as Outsider).label && !(sub as Outsider).isGone
      )
        claimed.push(node)
    }
  }

  const kept = new Set<GraphNode>()
  for (const root of claimed)
    walk(root, kept, node =>
      linksFrom(node)
        .map(sourceOf)
        .filter(dep => inside.has(dep)),
    )
  return [...inside].filter(node => !kept.has(node)) as KeyedNode[]
}

/** @internal React releases a provider before its children, which need not hear of what follows. */
export function stopUnmountedReaders(nodes: KeyedNode[]): void {
  for (const node of nodes) {
    for (const { sub } of linksTo(node)) if ((sub as Outsider).isGone) (sub as Listener).stop()
  }
}
