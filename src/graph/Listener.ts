import type { Computation } from './Computation.js'
import { drop } from './dispose.js'
import { DIRTY, DISPOSED, LAZY, LISTENED, PENDING, WATCHING } from './flags.js'
import { holding } from './flush.js'
import { GraphNode } from './GraphNode.js'
import { attach, schedule } from './links.js'

/** A listener is always pending, so a write passes it by, and only a real change queues it. */
const IDLE = WATCHING | PENDING

/** The end of a line: it follows one node, and hears of its changes once evaluations are done. */
export abstract class Listener extends GraphNode {
  constructor() {
    super(IDLE)
  }

  get subject(): string {
    return (this.deps?.dep ?? this).id
  }

  /** Called at most once for any number of changes since the last call. */
  abstract onChange(): void

  listenTo(source: GraphNode): void {
    this.flags = IDLE
    attach(source, this)
    if ((source.flags & (LAZY | LISTENED)) === LAZY) {
      source.flags |= LISTENED
      ;(source as Computation).resume()
    }
  }

  /** Has `onChange` called, though the source's value is the same. */
  alert(): void {
    if (this.flags & WATCHING) schedule(this)
    this.flags |= DIRTY
  }

  /** Stops, and releases the source. A change that is waiting is not delivered. */
  stop(): void {
    const link = this.deps
    this.flags = DISPOSED
    if (link !== undefined) holding(() => drop(link))
  }

  perform(): void {
    if (!(this.flags & DIRTY)) return this.abandon()
    this.flags = IDLE
    this.onChange()
  }

  abandon(): void {
    if (!(this.flags & DISPOSED)) this.flags = IDLE
  }
}
