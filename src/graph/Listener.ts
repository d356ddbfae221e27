import type { Computation } from './Computation.js'
import { drop } from './dispose.js'
import { DIRTY, DISPOSED, LAZY, LISTENED, PENDING, WATCHING } from './flags.js'
import { deferFlush } from './flush.js'
import { GraphNode } from './GraphNode.js'
import { attach } from './links.js'
import { schedule } from './mark.js'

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
      ;(source as Computation).rearm()
    }
  }

  /** Stops, and releases the source. A change that is waiting is not delivered. */
  stop(): void {
    const link = this.deps
    this.flags = DISPOSED
    if (link !== undefined) deferFlush(() => drop(link))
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

/** Whether a call of the listener's `onChange` is on its way. */
export function isNotified(listener: Listener): boolean {
  return (listener.flags & DIRTY) !== 0
}

/** Has the listener's `onChange` called, though its source's value may be the same. */
export function notify(listener: Listener): void {
  if (listener.flags & WATCHING) schedule(listener)
  listener.flags |= DIRTY
}

/** Has the listener queued by the next write upstream, whatever comes of that. */
export function listenForAnyWrite(listener: Listener): void {
  if (!(listener.flags & DIRTY)) listener.flags &= ~PENDING
}

/** Calls `callback`, and does not tell the listener of the changes that it makes. */
export function withoutNotifying(listener: Listener, callback: () => void): void {
  const { flags } = listener
  listener.flags = 0
  callback()
  listener.flags = flags
}
