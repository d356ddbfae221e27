import { GraphNode } from '../graph/GraphNode.js'
import type { KeyedNode } from './KeyedNode.js'

/** Stands in for a node as the end of its static edges, so that state changes never visit them. */
export class Anchor extends GraphNode {
  readonly id: string

  constructor(readonly owner: KeyedNode) {
    super(0)
    this.id = owner.id
  }

  override onWatched(): void {
    this.owner.onWatched()
  }

  override onUnwatched(): GraphNode | undefined {
    return this.owner.onUnwatched()
  }
}

export function anchorOf(node: KeyedNode): Anchor {
  return (node.anchor ??= new Anchor(node))
}
