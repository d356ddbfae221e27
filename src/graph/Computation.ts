import { refresh } from './evaluate.js'
import { DORMANT, LAZY, LISTENED, MUTABLE, STALE, WATCHING } from './flags.js'
import { GraphNode } from './GraphNode.js'
import { schedule } from './links.js'

/** What a run threw. Boxed, because `undefined` can be thrown. */
export interface Failure {
  readonly error: unknown
  /** Whether the console has had it, so that it is shown once. */
  isLogged?: boolean
}

/** A node whose value comes from running a function. Unless it is `LAZY`, a flush runs it again. */
export abstract class Computation<Value = unknown> extends GraphNode {
  /** @internal */
  value = undefined as Value
  /** @internal Its outcome, while it is `FAILED`. */
  failure: Failure | undefined = undefined
  /** @internal When the run before the latest one began. */
  ranBeforeAt = 0

  /** @internal */
  constructor(flags = 0) {
    super(MUTABLE | flags)
  }

  /** @internal */
  get subject(): string {
    return this.id
  }

  /** @internal The body of a run. It calls `markRecomputed` if the outcome has changed. */
  abstract compute(): void

  /** @internal */
  perform(): void {
    if (this.flags & STALE && !(this.flags & DORMANT)) refresh(this)
    this.resume()
  }

  /** @internal */
  abandon(): void {
    // A lazy dependency that is left stale would pass on no further change.
    for (let link = this.deps; link !== undefined; link = link.nextDep) {
      if (link.dep.flags & LAZY && link.dep.flags & STALE) refresh(link.dep as Computation)
    }
    this.flags &= ~STALE
    this.resume()
  }

  /** @internal Waits for the next change, unless its own run has made one already. */
  resume(): void {
    if ((this.flags & (LAZY | LISTENED)) === LAZY) return
    if (this.flags & STALE) schedule(this)
    else this.flags |= WATCHING
  }
}
