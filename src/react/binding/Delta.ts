import { isKeyed } from '../../ecosystem/nodes/index.js'
import {
  isDormant,
  isStale,
  linksFrom,
  UNKNOWN,
  type Computation,
  type Dependency,
  type GraphNode,
} from '../../graph/index.js'

/** A node as it was before some writes. */
export interface Change extends Pick<Computation, 'changedAt' | 'value' | 'writtenAt'> {
  /** Its `writtenAt` after them. If that has grown since, a later write has replaced this. */
  writtenAtAfter: number
}

/** What some writes have taken from the graph: old values, and old links. */
export class Delta {
  readonly changes = new Map<GraphNode, Change>()
  /** What runs have stopped reading, and all above that, each with the nodes that read it. */
  readonly dropped = new Map<GraphNode, Set<GraphNode>>()

  /** Keeps the `value` that `node` had, unless an earlier one is kept. Returns the record. */
  keep(node: GraphNode, value: unknown): Change {
    let change = this.changes.get(node)
    if (change === undefined) {
      const { changedAt, writtenAt } = node
      // A function atom that nobody reads has not computed its last state.
      if (isDormant(node) && isStale(node) && isKeyed(node)) value = UNKNOWN
      this.changes.set(node, (change = { changedAt, value, writtenAt, writtenAtAfter: writtenAt }))
    }
    return change
  }

  /** Keeps a link that is being dropped, and the links above it, which may go with it. */
  keepLink(link: Pick<Dependency, 'dep' | 'sub'>): void {
    const links = [link]
    for (const { dep, sub } of links) {
      if (!this.dropped.has(dep)) for (const above of linksFrom(dep)) links.push(above)
      this.addDependent(dep, sub)
    }
  }

  /** Extends this by what came after it. */
  append(later: Delta): void {
    for (const [node, change] of later.changes) {
      const { writtenAt, writtenAtAfter } = change
      const earlier = this.changes.get(node)
      const isContinued = earlier?.writtenAtAfter === writtenAt
      this.changes.set(node, isContinued ? { ...earlier, writtenAtAfter } : change)
    }
    for (const [dep, readers] of later.dropped)
      for (const sub of readers) this.addDependent(dep, sub)
  }

  private addDependent(dep: GraphNode, sub: GraphNode): void {
    this.dropped.set(dep, (this.dropped.get(dep) ?? new Set<GraphNode>()).add(sub))
  }
}

export function isWrite({ writtenAt, writtenAtAfter }: Change): boolean {
  return writtenAtAfter !== writtenAt
}
