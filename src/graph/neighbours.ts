import type { GraphNode } from './GraphNode.js'
import { nextLink, type Link } from './links.js'

// What code outside the graph can learn of its shape.

/** `sub` depends on `dep`. Two nodes may have several: a static one, and more from nested runs. */
export type Dependency = Readonly<
  Pick<Link, 'dep' | 'label' | 'oldValue' | 'sub' | 'value' | 'version'>
>

/** The node that is depended on, whether statically or not. */
export function sourceOf({ dep }: Dependency): GraphNode {
  return (dep as { node?: GraphNode }).node ?? dep
}

export function isStatic(link: Dependency): boolean {
  return sourceOf(link) !== link.dep
}

export function hasDependencies(node: GraphNode): boolean {
  return node.deps !== undefined
}

export function hasDependents(node: GraphNode): boolean {
  return node.subs !== undefined || node.anchor?.subs !== undefined
}

/** The dependent of `node`, if it has just one link to it, and that is not static. */
export function onlyDependentOf({ anchor, subs }: GraphNode): GraphNode | undefined {
  return subs?.nextSub || anchor?.subs ? undefined : subs?.sub
}

/** What `node` depends on, in the order it was read. */
export function linksFrom(node: GraphNode): Dependency[] {
  return listFrom(node.deps)
}

/** The last of those, which the latest run of `node` has not read, or not yet. */
export function unreadLinksFrom(node: GraphNode): Dependency[] {
  return listFrom(nextLink(node))
}

/** The links from everything that keeps `node` alive. */
export function linksTo(node: GraphNode): Dependency[] {
  const links: Dependency[] = []
  for (let link = node.subs; link !== undefined; link = link.nextSub) links.push(link)
  for (let link = node.anchor?.subs; link !== undefined; link = link.nextSub) links.push(link)
  return links
}

/** `root`, and all that follows its value, nearest first. */
export function* downstreamOf(root: GraphNode): Generator<GraphNode, void> {
  const reached = new Set([root])
  for (const node of reached) {
    yield node
    for (let link = node.subs; link !== undefined; link = link.nextSub) reached.add(link.sub)
  }
}

/** Visits `root`, then what each visit returns, or else the node's dependencies. Skips the `visited`. */
export function walk(
  root: GraphNode,
  visited: Pick<WeakSet<GraphNode>, 'add' | 'has'>,
  visit?: (node: GraphNode) => GraphNode[] | void,
): void {
  const nodes = [root]
  for (const node of nodes) {
    if (visited.has(node)) continue
    visited.add(node)
    for (const next of visit?.(node) ?? linksFrom(node).map(({ dep }) => dep)) nodes.push(next)
  }
}

/** The link that the running `reader` follows next, if it reads what its last run did. */
export function expectedLink(reader: GraphNode): Dependency | undefined {
  return nextLink(reader)
}

function listFrom(first: Link | undefined): Dependency[] {
  const links: Dependency[] = []
  for (let link = first; link !== undefined; link = link.nextDep) links.push(link)
  return links
}
