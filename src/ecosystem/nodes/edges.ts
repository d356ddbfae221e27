import {
  isComputation,
  isStatic,
  linksTo,
  sourceOf,
  type Dependency,
  type GraphNode,
} from '../../graph/index.js'
import type { KeyedNode } from './KeyedNode.js'

// Users see one edge between two nodes. The graph may hold several links for it: one to the node,
// one to its anchor, and more when evaluations that read it are nested.

export const EXPLICIT = 1
export const EXTERNAL = 2
export const STATIC = 4

/** How a dependency is read. */
export interface EdgeLabel {
  readonly flags: number
  readonly operation: string
}

/** A listener has only one link, so it keeps the label itself. */
type Labelled = GraphNode & { readonly label?: EdgeLabel }

const GET: EdgeLabel = { flags: 0, operation: 'get' }
const GET_INSTANCE: EdgeLabel = { flags: STATIC, operation: 'getInstance' }
const SELECT: EdgeLabel = { flags: 0, operation: 'select' }

export function labelOf(link: Dependency): EdgeLabel {
  const label = link.label ?? (link.sub as Labelled).label
  if (label !== undefined) return label as EdgeLabel
  if (isStatic(link)) return GET_INSTANCE
  return (link.dep as Partial<KeyedNode>).sourceType === 'AtomSelector' ? SELECT : GET
}

/** Whether `node` is one that users see in an ecosystem's graph, unlike a standalone atom, say. */
export function isKeyed(node: GraphNode): node is KeyedNode {
  return (node as Partial<KeyedNode>).container !== undefined
}

/** The edges that `links` make, by dependency. Only keyed nodes count. */
export function edgesOf(links: Dependency[]): Map<KeyedNode, Dependency> {
  const visible = links.filter(link => isKeyed(sourceOf(link)))
  return toEdges(visible, sourceOf) as Map<KeyedNode, Dependency>
}

/** The edges to `node`, by dependent. A listener without a label is a hold that users do not see. */
export function edgesTo(node: KeyedNode): Map<GraphNode, Dependency> {
  const visible = linksTo(node).filter(({ sub }) => (sub as Labelled).label || isComputation(sub))
  return toEdges(visible, ({ sub }) => sub)
}

/** Picks the link that stands for each edge, oldest edge first. A dynamic one beats a static one. */
export function toEdges<End>(
  links: Dependency[],
  endOf: (link: Dependency) => End,
): Map<End, Dependency> {
  const edges = new Map<End, Dependency>()
  for (const link of links.sort((a, b) => a.version - b.version)) {
    const earlier = edges.get(endOf(link))
    if (earlier === undefined || (isStatic(earlier) && !isStatic(link))) {
      edges.set(endOf(link), link)
    }
  }
  return edges
}
