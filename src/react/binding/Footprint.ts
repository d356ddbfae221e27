import { isKeyed } from '../../ecosystem/nodes/index.js'
import { isDisposed, isStatic, linksTo, walk, type GraphNode } from '../../graph/index.js'
import type { Reader, View } from './Reader.js'
import { isWrite, type Update } from './Update.js'

/** Updates by a node of theirs. A destroyed node goes by its id, which another may have taken. */
type Index = Map<GraphNode | string, Update<View>[]>

/** The data behind some changes of the screen: all that is upstream of the readers concerned. */
export class Footprint {
  /** The pending updates without which those changes would be wrong. */
  readonly needed = new Set<Update<View>>()
  private readonly writers: Index = new Map()
  private readonly droppers: Index = new Map()
  private readonly downstream = new Set<GraphNode>()
  private readonly upstream = new Set<GraphNode>()

  constructor(pending: Update<View>[]) {
    for (const update of pending) {
      for (const node of update.dropped) add(this.droppers, node, update)
      for (const [node, change] of update.changes) {
        if (update.standsFor(node, change))
          add(this.writers, isDisposed(node) ? node.id : node, update)
      }
    }
  }

  addUpstreamOf(root: GraphNode): void {
    walk(root, this.upstream, node => {
      this.need(this.writers, node)
      if (isKeyed(node)) this.need(this.writers, node.id)
    })
  }

  /** A reader counts even if its result is the same, since that may rest on a pending write. */
  addUpdate({ changes, views }: Update): void {
    for (const { reader } of views) this.addUpstreamOf(reader.source)

    for (const [root, change] of changes) {
      if (!isWrite(change)) continue
      this.need(this.droppers, root)
      walk(root, this.downstream, node => {
        if ((node as Reader).isVisible) this.addUpstreamOf((node as Reader).source)
        return linksTo(node).flatMap(link => (isStatic(link) ? [] : link.sub))
      })
    }
  }

  /** Starts anew, on links that may have changed. An update is not found twice by one node. */
  clear(): void {
    for (const set of [this.needed, this.downstream, this.upstream]) set.clear()
  }

  private need(index: Index, key: GraphNode | string): void {
    for (const update of index.get(key) ?? []) this.needed.add(update)
    index.delete(key)
  }
}

function add(index: Index, key: GraphNode | string, update: Update<View>): void {
  if (!index.get(key)?.push(update)) index.set(key, [update])
}
