import { findStale, refresh, run } from './evaluate.js'
import {
  DIRTY,
  DISPOSED,
  DORMANT,
  LAZY,
  LISTENED,
  MUTABLE,
  REMEMBERS,
  STALE,
  WATCHING,
} from './flags.js'
import { GraphNode } from './GraphNode.js'
import { schedule } from './mark.js'

/** What a run threw. Boxed, because `undefined` can be thrown. */
export interface Failure {
  readonly error: unknown
  /** Whether the console has had it, so that it is shown once. */
  isLogged?: boolean
}

/** A flush runs an eager computation again, watched or not. A lazy one runs when it is read. */
export type ComputationKind = 'eager' | 'lazy'

/** A node whose value comes from running a function. */
export abstract class Computation<Value = unknown> extends GraphNode {
  /** @internal */
  value = undefined as Value
  /** @internal Its outcome, while it is `FAILED`. */
  failure: Failure | undefined = undefined
  /** @internal When the run before the latest one began. */
  ranBeforeAt = 0

  /** @internal */
  constructor(kind: ComputationKind) {
    super(MUTABLE | (kind === 'eager' ? REMEMBERS : LAZY | DORMANT | DIRTY))
  }

  /** @internal */
  get subject(): string {
    return this.id
  }

  /** @internal The body of a run. It calls `markRecomputed` if the outcome has changed. */
  abstract compute(): void

  /**
   * @internal Calls its function for the result alone. It gives `UNKNOWN` if that keeps any state,
   * unless new state will do, as in a first run.
   */
  rerun?(asFirstRun: boolean): unknown

  /** @internal */
  perform(): void {
    const { flags } = this
    // Nearly always it is eager, and its dependencies came before it in the queue.
    if (!(flags & (DISPOSED | LAZY)) && flags & STALE && findStale(this.deps) === undefined) {
      if (!(flags & DIRTY)) return void (this.flags = (flags & ~STALE) | WATCHING)
      try {
        run(this)
      } finally {
        this.rearm()
      }
    } else {
      if (flags & STALE && !(flags & DORMANT)) refresh(this)
      this.rearm()
    }
  }

  /** @internal */
  abandon(): void {
    // A lazy dependency that is left stale would pass on no further change.
    for (let link = this.deps; link !== undefined; link = link.nextDep) {
      if (link.dep.flags & LAZY && link.dep.flags & STALE) refresh(link.dep as Computation)
    }
    this.flags &= ~STALE
    this.rearm()
  }

  /** @internal Waits for the next change, unless its own run has made one already. */
  rearm(): void {
    if ((this.flags & (LAZY | LISTENED)) === LAZY) return
    if (this.flags & STALE) schedule(this)
    else this.flags |= WATCHING
  }
}
