import { MUTABLE } from '../graph/flags.js'
import type { GraphNode } from '../graph/GraphNode.js'
import type { Link } from '../graph/links.js'
import type { Anchor } from './Anchor.js'
import { isCache } from './brands.js'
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

export function isStatic(link: Link): boolean {
  return dependencyOf(link) !== link.dep
}

export function dependencyOf({ dep }: Link): KeyedNode {
  return (dep as Partial<Anchor>).owner ?? (dep as KeyedNode)
}

export function labelOf(link: Link): EdgeLabel {
  const label = link.label ?? (link.sub as Labelled).label
  if (label !== undefined) return label as EdgeLabel
  if (isStatic(link)) return GET_INSTANCE
  return isCache(link.dep) ? SELECT : GET
}

/** Whether `node` is one that users see in an ecosystem's graph, unlike a standalone atom, say. */
export function isKeyed(node: GraphNode): node is KeyedNode {
  return 'ecosystem' in node
}

/** The links to the keyed nodes that `node` depends on, up to and including `last`. */
export function linksFrom(node: GraphNode, last?: Link): Link[] {
  const links: Link[] = []
  for (let link = node.deps; link !== undefined; link = link.nextDep) {
    if (isKeyed(dependencyOf(link))) links.push(link)
    if (link === last) break
  }
  return links
}

/** The links from everything that keeps `node` alive. */
export function linksTo(node: KeyedNode): Link[] {
  const links: Link[] = []
  for (let link = node.subs; link !== undefined; link = link.nextSub) links.push(link)
  for (let link = node.anchor?.subs; link !== undefined; link = link.nextSub) links.push(link)
  return links
}

/** The edges to `node`, by dependent. A listener without a label is a hold that users do not see. */
export function edgesTo(node: KeyedNode): Map<GraphNode, Link> {
  const visible = linksTo(node).filter(({ sub }) => 'label' in sub || sub.flags & MUTABLE)
  return toEdges(visible, ({ sub }) => sub)
}

/** Picks the link that stands for each edge, oldest edge first. A dynamic one beats a static one. */
export function toEdges<End>(links: Link[], endOf: (link: Link) => End): Map<End, Link> {
  const edges = new Map<End, Link>()
  for (const link of links.sort((a, b) => a.version - b.version)) {
    const earlier = edges.get(endOf(link))
    if (earlier === undefined || (isStatic(earlier) && !isStatic(link))) {
      edges.set(endOf(link), link)
    }
  }
  return edges
}
