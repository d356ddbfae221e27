import { inputsOf } from '../../ecosystem/atoms/index.js'
import { isKeyed } from '../../ecosystem/nodes/index.js'
import { isDisposed, isStatic, linksTo, walk, type GraphNode } from '../../graph/index.js'
import { isWrite } from './Delta.js'
import type { Reader, View } from './Reader.js'
import { isUnshown, type Update } from './Update.js'

/** Updates by a node or a reader. A destroyed node goes by its id, which another may have taken. */
type Index = Map<unknown, Update<View>[]>

/** The data behind some changes of the screen: all that is upstream of the readers concerned. */
export class Footprint {
  /** The pending updates without which those changes would be wrong. */
  readonly needed = new Set<Update<View>>()
  private readonly writers: Index = new Map()
  private readonly droppers: Index = new Map()
  private readonly downstream = new Set<GraphNode>()
  private readonly upstream = new Set<GraphNode>()
  private readonly since: number

  /** `pending` are in order, and there is at least one. */
  constructor(pending: Update<View>[]) {
    this.since = pending[0].at
    // Newest first, since a write that only a pending one has replaced may still be behind a view.
    for (const update of [...pending].reverse()) {
      // What such a reader is to show next builds on that view, even if it is the same.
      for (const view of update.views) if (isUnshown(view)) add(this.writers, view.reader, update)
      for (const node of update.dropped.keys()) add(this.droppers, node, update)
      for (const [node, change] of update.changes) {
        const key = isDisposed(node) ? node.id : node
        if (!update.standsFor(node, change) && !(isWrite(change) && this.writers.has(key))) continue
        add(this.writers, key, update)
      }
    }
  }

  addUpstreamOf(root: GraphNode): void {
    walk(root, this.upstream, node => {
      this.need(this.writers, node)
      if (isKeyed(node)) this.need(this.writers, node.id)
      return inputsOf(node, this.since)
    })
  }

  /** A reader counts even if its result is the same, since that may rest on a pending write. */
  addUpdate({ changes, views }: Update): void {
    for (const { reader } of views) this.addUpstreamOf(reader.source)

    for (const [root, change] of changes) {
      if (!isWrite(change)) continue
      this.need(this.droppers, root)
      walk(root, this.downstream, node => {
        if ((node as Reader).isVisible) this.addUpstreamOf(node)
        return linksTo(node).flatMap(link => (isStatic(link) ? [] : link.sub))
      })
    }
  }

  /** Starts anew, on links that may have changed. An update is not found twice by one node. */
  clear(): void {
    for (const set of [this.needed, this.downstream, this.upstream]) set.clear()
  }

  private need(index: Index, key: unknown): void {
    for (const update of index.get(key) ?? []) this.needed.add(update)
    index.delete(key)
  }
}

function add(index: Index, key: unknown, update: Update<View>): void {
  if (!index.get(key)?.push(update)) index.set(key, [update])
}
