import type { GraphNode } from '../graph/GraphNode.js'
import type { Link } from '../graph/links.js'
import { dependencyOf, edgesTo, isKeyed, isStatic, labelOf, linksFrom, toEdges } from './edges.js'
import type { KeyedNode } from './KeyedNode.js'
import { keyById } from './NodeTable.js'
import type { EcosystemGraphNode, GraphViewRecursive } from './types/graph.js'

type Neighbours = (node: KeyedNode) => KeyedNode[]

const edgesFrom = (node: KeyedNode): Map<KeyedNode, Link> => toEdges(linksFrom(node), dependencyOf)

const dependencies: Neighbours = node => [...edgesFrom(node).keys()]
const dependents: Neighbours = node => [...edgesTo(node).keys()].filter(isKeyed)
const dynamicDependencies: Neighbours = node =>
  [...edgesFrom(node).values()].filter(link => !isStatic(link)).map(dependencyOf)

export function flatView(nodes: KeyedNode[]): Record<string, EcosystemGraphNode> {
  const weights = fold<number>(nodes, dynamicDependencies, (children, done) =>
    children.reduce((sum, child) => sum + (done.get(child) ?? 0), 1),
  )
  const list = (edges: Map<GraphNode, Link>): EcosystemGraphNode['dependents'] =>
    [...edges].map(([{ id }, link]) => ({ key: id, operation: labelOf(link).operation }))

  return keyById(nodes, node => ({
    dependencies: list(edgesFrom(node)),
    dependents: list(edgesTo(node)),
    weight: weights.get(node)!,
  }))
}

export function nestedView(nodes: KeyedNode[], isTopDown: boolean): GraphViewRecursive {
  const [parents, children] = isTopDown ? [dependencies, dependents] : [dependents, dependencies]
  const roots = nodes.filter(node => parents(node).length === 0)
  const nest = (level: KeyedNode[], done: Map<KeyedNode, GraphViewRecursive>): GraphViewRecursive =>
    keyById(level, node => done.get(node) ?? {})

  return nest(roots, fold(roots, children, nest))
}

/** Combines each node's children, deepest first. A child that closes a cycle has no result yet. */
function fold<Result>(
  roots: KeyedNode[],
  childrenOf: Neighbours,
  combine: (children: KeyedNode[], done: Map<KeyedNode, Result>) => Result,
): Map<KeyedNode, Result> {
  const done = new Map<KeyedNode, Result>()
  const entered = new Map<KeyedNode, KeyedNode[]>()
  const stack = [...roots]

  while (stack.length > 0) {
    const node = stack[stack.length - 1]
    const children = entered.get(node)
    if (children === undefined) {
      entered.set(node, childrenOf(node))
      for (const child of entered.get(node)!) if (!entered.has(child)) stack.push(child)
    } else {
      stack.pop()
      if (!done.has(node)) done.set(node, combine(children, done))
    }
  }
  return done
}
