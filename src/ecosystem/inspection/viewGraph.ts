import {
  deepestFirst,
  isStatic,
  linksFrom,
  type Dependency,
  type GraphNode,
} from '../../graph/index.js'
import {
  edgesOf,
  edgesTo,
  isKeyed,
  keyById,
  labelOf,
  type Container,
  type KeyedNode,
} from '../nodes/index.js'

/** One node of `viewGraph('flat')`. */
export interface EcosystemGraphNode {
  dependencies: { key: string; operation: string }[]
  dependents: { key: string; operation: string }[]
  /** 1, plus the weights of its dynamic dependencies. */
  weight: number
}

/** The result of `viewGraph('top-down')` and `viewGraph('bottom-up')`. */
export interface GraphViewRecursive {
  [id: string]: GraphViewRecursive
}

type Neighbours = (node: KeyedNode) => KeyedNode[]

const edgesFrom = (node: KeyedNode): Map<KeyedNode, Dependency> => edgesOf(linksFrom(node))

const dependencies: Neighbours = node => [...edgesFrom(node).keys()]
const dependents: Neighbours = node => [...edgesTo(node).keys()].filter(isKeyed)
const dynamicDependencies: Neighbours = node =>
  [...edgesFrom(node)].filter(([, link]) => !isStatic(link)).map(([dependency]) => dependency)

/** @internal */
export function flatView(nodes: KeyedNode[]): Record<string, EcosystemGraphNode> {
  const weights = fold<number>(nodes, dynamicDependencies, (children, done) =>
    children.reduce((sum, child) => sum + (done.get(child) ?? 0), 1),
  )
  const list = (edges: Map<GraphNode, Dependency>): EcosystemGraphNode['dependents'] =>
    [...edges].map(([{ id }, link]) => ({ key: id, operation: labelOf(link).operation }))

  return keyById(nodes, node => ({
    dependencies: list(edgesFrom(node)),
    dependents: list(edgesTo(node)),
    weight: weights.get(node)!,
  }))
}

/** @internal */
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
  for (const node of deepestFirst(roots, childrenOf))
    done.set(node, combine(childrenOf(node), done))
  return done
}

/** @internal An ecosystem's instances, selector caches and mounted function atoms. */
export function visibleNodesOf(container: Container): KeyedNode[] {
  return [...container.nodes(), ...(container.functions?.mounted ?? [])]
}
