import { DISPOSED } from '../graph/flags.js'
import type { KeyedNode } from './KeyedNode.js'

/** Maps within maps: one level for the family, and one for each param. */
type Branch = Map<unknown, unknown>

/** The live nodes of one kind. Those with primitive params can be found without building an id. */
export class NodeTable<Node extends KeyedNode> {
  /** In creation order. */
  readonly byId = new Map<string, Node>()
  /** One tree for each number of params, so that no leaf is also a branch. */
  private readonly trees: (Branch | undefined)[] = []

  /** Finds a member of `family` that `index` was given. A miss does not mean that there is none. */
  findIndexed(family: string, params: readonly unknown[]): Node | undefined {
    let found = this.trees[params.length]?.get(family)
    for (let depth = 0; depth < params.length && found !== undefined; depth++) {
      found = (found as Branch).get(params[depth])
    }
    // A node stays in the table while its cleanups run.
    return found === undefined || (found as Node).flags & DISPOSED ? undefined : (found as Node)
  }

  index(node: Node, family: string, params: readonly unknown[]): void {
    if (params.length === 0 || !params.every(isHashedByValue)) return

    let branch = (this.trees[params.length] ??= new Map())
    let key: unknown = family
    for (const param of params) {
      let next = branch.get(key) as Branch | undefined
      if (next === undefined) branch.set(key, (next = new Map()))
      branch = next
      key = param
    }
    branch.set(key, node)
  }

  remove(node: Node, family: string, params: readonly unknown[]): void {
    this.byId.delete(node.id)
    const tree = this.trees[params.length]
    if (tree !== undefined) prune(tree, family, params, 0, node)
  }

  /** The nodes that `isMatch` accepts, ordered by id. */
  filter(isMatch: (node: Node) => boolean): Node[] {
    return [...this.byId.values()].filter(isMatch).sort((a, b) => a.id.localeCompare(b.id))
  }
}

/** Whether `id` contains `text`, ignoring case. */
export function containsText(id: string, text: string): boolean {
  return id.toLowerCase().includes(text.toLowerCase())
}

/** An object keyed by the nodes' ids, in which `__proto__` is a key like any other. */
export function keyById<Node extends KeyedNode, Value>(
  nodes: readonly Node[],
  valueOf: (node: Node) => Value,
): Record<string, Value> {
  return Object.fromEntries(nodes.map(node => [node.id, valueOf(node)]))
}

/** Whether a `Map` tells such params apart exactly as their hashes do. */
function isHashedByValue(param: unknown): boolean {
  return Object(param) !== param && typeof param !== 'symbol'
}

function prune(
  branch: Branch,
  key: unknown,
  params: readonly unknown[],
  depth: number,
  node: KeyedNode,
): void {
  const child = branch.get(key) as Branch | undefined
  if (child === undefined) return

  const isLeaf = depth === params.length
  if (!isLeaf) prune(child, params[depth], params, depth + 1, node)
  if (isLeaf ? (child as unknown) === node : child.size === 0) branch.delete(key)
}
