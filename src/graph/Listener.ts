import type { Computation } from './Computation.js'
import { drop } from './dispose.js'
import { DIRTY, DISPOSED, LAZY, LISTENED, PENDING, RUNNING, STALE, WATCHING } from './flags.js'
import { holding } from './flush.js'
import { GraphNode } from './GraphNode.js'
import { attach, schedule } from './links.js'
import { runtime } from './runtime.js'

/** The end of a line: it follows one node, and hears of its changes once evaluations are done. */
export abstract class Listener extends GraphNode {
  constructor() {
    super(WATCHING)
  }

  get subject(): string {
    return (this.deps?.dep ?? this).id
  }

  /** Called at most once for any number of changes since the last call. */
  abstract onChange(): void

  listenTo(source: GraphNode, label?: unknown): void {
    this.flags = WATCHING
    this.ranAt = ++runtime.clock
    attach(source, this, label)
    if ((source.flags & (LAZY | LISTENED)) === LAZY) {
      source.flags |= LISTENED
      ;(source as Computation).resume()
    }
    // A change that is on its way reaches only those who are pending.
    if (source.flags & (STALE | RUNNING)) {
      this.flags |= PENDING
      schedule(this)
    }
  }

  /** Stops, and releases the source. A change that is waiting is not delivered. */
  stop(): void {
    const link = this.deps
    this.flags = DISPOSED
    if (link !== undefined) holding(() => drop(link))
  }

  perform(): void {
    const isDirty = this.flags & DIRTY
    this.abandon()
    if (!isDirty) return
    this.ranAt = ++runtime.clock
    this.onChange()
  }

  abandon(): void {
    if (!(this.flags & DISPOSED)) this.flags = WATCHING
  }
}
