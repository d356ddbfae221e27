import { isDisposed } from '../../graph/index.js'
import type { KeyedNode } from './KeyedNode.js'
import type { Path } from './pathOf.js'

/** Maps within maps: one level for the family, and one for each step of a path. */
type Branch = Map<unknown, unknown>

/** The live nodes of one kind. Most of those with params can be found without building an id. */
export class NodeTable<Node extends KeyedNode> {
  /** In creation order. */
  readonly byId = new Map<string, Node>()
  /** One tree for each length of path, so that no leaf is also a branch. */
  private readonly trees: (Branch | undefined)[] = []

  /** Finds the member of `family` that `index` was given. A miss does not mean that there is none. */
  findIndexed(family: unknown, path: Path): Node | undefined {
    let found = this.trees[path.length]?.get(family)
    for (let depth = 0; depth < path.length && found !== undefined; depth++) {
      found = (found as Branch).get(path[depth])
    }
    // A node stays in the table while its cleanups run.
    return found === undefined || isDisposed(found as Node) ? undefined : (found as Node)
  }

  /** `path` must not be empty. */
  index(node: Node, family: unknown, path: Path): void {
    let branch = (this.trees[path.length] ??= new Map())
    let key = family
    for (const step of path) {
      let next = branch.get(key) as Branch | undefined
      if (next === undefined) branch.set(key, (next = new Map()))
      branch = next
      key = step
    }
    branch.set(key, node)
  }

  remove(node: Node, family: unknown, path: Path | undefined): void {
    this.byId.delete(node.id)
    const tree = path && this.trees[path.length]
    if (tree !== undefined) prune(tree, family, path!, 0, node)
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

function prune(branch: Branch, key: unknown, path: Path, depth: number, node: KeyedNode): void {
  const child = branch.get(key) as Branch | undefined
  if (child === undefined) return

  const isLeaf = depth === path.length
  if (!isLeaf) prune(child, path[depth], path, depth + 1, node)
  if (isLeaf ? (child as unknown) === node : child.size === 0) branch.delete(key)
}
