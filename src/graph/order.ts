import type { GraphNode } from './GraphNode.js'
import { sourceOf, type Dependency } from './neighbours.js'

/** Orders `nodes` so that each comes after all that it depends on, however indirectly. */
export function sourcesFirst<Node extends GraphNode>(
  nodes: readonly Node[],
  endOf: (link: Dependency) => GraphNode,
): Node[] {
  const wanted = new Set<GraphNode>(nodes)
  const entered = new Set<GraphNode>()
  const sorted: Node[] = []
  const stack: GraphNode[] = [...nodes].reverse()

  while (stack.length > 0) {
    const node = stack[stack.length - 1]
    if (entered.has(node)) {
      stack.pop()
      if (wanted.delete(node)) sorted.push(node as Node)
      continue
    }
    entered.add(node)
    for (let link = node.deps; link; link = link.nextDep) {
      if (!entered.has(endOf(link))) stack.push(endOf(link))
    }
  }
  return sorted
}

/** Keeps the order of `nodes`, except that each waits for all that depend on it, however indirectly. */
export function dependentsFirst<Node extends GraphNode>(nodes: readonly Node[]): Node[] {
  /** For each node, and each one upstream: how many dependents it waits for, and its own turn. */
  const waits = new Map<GraphNode, number>(nodes.map(node => [node, 1]))
  for (const node of waits.keys()) {
    for (let link = node.deps; link; link = link.nextDep) {
      waits.set(sourceOf(link), (waits.get(sourceOf(link)) ?? 0) + 1)
    }
  }

  const unsorted = new Set<GraphNode>(nodes)
  const sorted: Node[] = []
  for (const first of nodes) {
    const due: GraphNode[] = [first]
    for (const node of due) {
      const left = waits.get(node)! - 1
      waits.set(node, left)
      if (left > 0) continue
      if (unsorted.delete(node)) sorted.push(node as Node)
      for (let link = node.deps; link; link = link.nextDep) due.push(sourceOf(link))
    }
  }

  // What is left is in a cycle of static dependencies, or above one.
  return sorted.concat(sourcesFirst([...unsorted] as Node[], sourceOf).reverse())
}
