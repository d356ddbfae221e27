import { refresh } from './evaluate.js'
import { MUTABLE, STALE, WATCHING } from './flags.js'
import { GraphNode } from './GraphNode.js'
import { schedule } from './links.js'

/** A node whose value comes from running a function, which is run again by the next flush. */
export abstract class Computation<Value = unknown> extends GraphNode {
  /** @internal */
  value = undefined as Value
  /** @internal When the run before the latest one began. */
  ranBeforeAt = 0

  /** @internal */
  constructor() {
    super(MUTABLE)
  }

  /** @internal */
  get subject(): string {
    return this.id
  }

  /** @internal The body of a run. It calls `markRecomputed` if the outcome has changed. */
  abstract compute(): void

  /** @internal Throws the error that a `FAILED` node holds. */
  rethrow(): void {}

  /** @internal */
  perform(): void {
    if (this.flags & STALE) refresh(this)
    this.resume()
  }

  /** @internal */
  abandon(): void {
    this.flags &= ~STALE
    this.resume()
  }

  /** @internal Waits for the next change, unless its own run has made one already. */
  resume(): void {
    if (this.flags & STALE) schedule(this)
    else this.flags |= WATCHING
  }
}
