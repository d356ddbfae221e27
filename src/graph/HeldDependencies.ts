import type { GraphNode } from './GraphNode.js'
import { Listener } from './Listener.js'
import { unreadLinksFrom } from './neighbours.js'

/** Keeps a dependency alive and up to date, and ignores its changes. */
class Keeper extends Listener {
  readonly id = 'keeper'

  onChange(): void {}
}

/** While a run is paused: what the run before it read, and it may yet read. */
export class HeldDependencies {
  private readonly keepers = new Map<GraphNode, Keeper>()

  /** The running `node` is about to pause, which drops the links that it has not read. */
  holdUnread(node: GraphNode): void {
    for (const { dep } of unreadLinksFrom(node)) {
      if (this.keepers.has(dep)) continue
      const keeper = new Keeper()
      this.keepers.set(dep, keeper)
      keeper.listenTo(dep)
    }
  }

  release(): void {
    if (this.keepers.size === 0) return
    const keepers = [...this.keepers.values()]
    this.keepers.clear()
    for (const keeper of keepers.reverse()) keeper.stop()
  }
}
