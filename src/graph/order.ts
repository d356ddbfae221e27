import type { GraphNode } from './GraphNode.js'
import { linksFrom, sourceOf, type Dependency } from './neighbours.js'

/** `roots`, last first, and all that they lead to: each after its children, unless one closes a cycle. */
export function deepestFirst<Node>(
  roots: readonly Node[],
  childrenOf: (node: Node) => Node[],
): Set<Node> {
  const entered = new Set<Node>()
  const sorted = new Set<Node>()
  const stack = [...roots]

  while (stack.length > 0) {
    const node = stack[stack.length - 1]
    if (entered.has(node)) {
      sorted.add(stack.pop()!)
      continue
    }
    entered.add(node)
    for (const child of childrenOf(node)) if (!entered.has(child)) stack.push(child)
  }
  return sorted
}

/** Orders `nodes` so that each comes after all that it depends on, however indirectly. */
export function sourcesFirst<Node extends GraphNode>(
  nodes: readonly Node[],
  endOf: (link: Dependency) => GraphNode,
): Node[] {
  const wanted = new Set<GraphNode>(nodes)
  const all = deepestFirst<GraphNode>([...nodes].reverse(), node => linksFrom(node).map(endOf))
  return [...all].filter(node => wanted.has(node)) as Node[]
}

/** Keeps the order of `nodes`, except that each waits for all that depend on it, however indirectly. */
export function dependentsFirst<Node extends GraphNode>(nodes: readonly Node[]): Node[] {
  /** For each node, and each one upstream: how many dependents it waits for, and its own turn. */
  const waits = new Map<GraphNode, number>(nodes.map(node => [node, 1]))
  for (const node of waits.keys()) {
    for (const source of linksFrom(node).map(sourceOf))
      waits.set(source, (waits.get(source) ?? 0) + 1)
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
      for (const source of linksFrom(node).map(sourceOf)) due.push(source)
    }
  }

  // What is left is in a cycle of static dependencies, or above one.
  return sorted.concat(sourcesFirst([...unsorted] as Node[], sourceOf).reverse())
}
