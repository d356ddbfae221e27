import type { Computation } from './Computation.js'
import { ensureFresh } from './evaluate.js'
import { GraphNode } from './GraphNode.js'
import { track } from './links.js'

/** Stands in for a node as the end of its static links, so that a change of value never visits them. */
export class Anchor extends GraphNode {
  readonly id: string

  constructor(readonly node: GraphNode) {
    super(0)
    this.id = node.id
  }

  override onWatched(): void {
    this.node.onWatched()
  }

  override onUnwatched(): GraphNode | undefined {
    return this.node.onUnwatched()
  }

  override onDormantReader(reader: GraphNode): void {
    this.node.onDormantReader?.(reader)
  }
}

export function anchorOf(node: GraphNode): GraphNode {
  return (node.anchor ??= new Anchor(node))
}

/** Makes the running `reader` keep `node` alive, and ignore its value. */
export function readStatically(node: Computation, reader: GraphNode, label?: unknown): void {
  if (node === reader) return
  // A run of `node` may mark its static dependents, so it has to come before the link does.
  ensureFresh(node)
  track(anchorOf(node), reader, label)
}
