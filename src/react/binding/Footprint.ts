import { isKeyed } from '../../ecosystem/nodes/index.js'
import { isDisposed, isStatic, linksTo, walk, type GraphNode } from '../../graph/index.js'
import type { Reader } from './Reader.js'
import { isWrite, type Update } from './Update.js'

/** The data behind what a commit has changed: all that is upstream of the readers concerned. */
export class Footprint {
  private readonly written = new Set<GraphNode>()
  private readonly downstream = new Set<GraphNode>()
  private readonly upstream = new Set<GraphNode>()
  /** A node may have been replaced by another with its id. */
  private readonly ids = new Set<string>()

  addUpstreamOf(root: GraphNode): void {
    walk(root, this.upstream, node => {
      if (isKeyed(node)) this.ids.add(node.id)
    })
  }

  /** A reader counts even if its result is the same, since that may rest on a pending write. */
  addUpdate({ changes, views }: Update): void {
    for (const { reader } of views) this.addUpstreamOf(reader.source)

    for (const [root, change] of changes) {
      if (!isWrite(change)) continue
      this.written.add(root)
      walk(root, this.downstream, node => {
        if ((node as Reader).isVisible) this.addUpstreamOf((node as Reader).source)
        return linksTo(node).flatMap(link => (isStatic(link) ? [] : link.sub))
      })
    }
  }

  /** Whether the screen would be wrong without `update`. */
  needs(update: Update): boolean {
    for (const [node, change] of update.changes) {
      if (!update.standsFor(node, change)) continue
      if (isDisposed(node) ? this.ids.has(node.id) : this.upstream.has(node)) return true
    }

    return [...(update.dropped ?? [])].some(node => this.written.has(node))
  }
}
