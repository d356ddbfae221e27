import { flushSoon } from './flush.js'
import { GraphNode } from './GraphNode.js'
import { track } from './links.js'
import { markWritten } from './mark.js'
import { runtime, shared } from './runtime.js'

export type Settlement = 'resolved' | 'rejected'

/** What is known about a promise. It is a node, so a computation can depend on its settling. */
export class PromiseRecord extends GraphNode {
  readonly id = 'promise'
  status: Settlement | 'pending' = 'pending'
  /** Its value, or its reason. */
  outcome: unknown = undefined

  private readonly askedAt = runtime.clock
  /** Gone once the promise has called back. */
  private reactions: Set<() => void> | undefined = new Set()

  constructor(private readonly promise: PromiseLike<unknown>) {
    super(0)
    this.follow(promise)
  }

  /** Whoever settles the promise may say so, a microtask before its handlers would. */
  settle(status: Settlement, outcome: unknown): void {
    if (this.status !== 'pending') return
    this.status = status
    this.outcome = outcome
    tellReact(this.promise, status, outcome)
    if (this.readIn < 0) return
    markWritten(this)
    flushSoon()
  }

  /** Calls `reaction` once it has settled: never at once, and before any later `await` resumes. */
  whenSettled(reaction: () => void): void {
    if (this.reactions !== undefined) this.reactions.add(reaction)
    else void Promise.resolve().then(reaction)
  }

  /** Makes the running `reader` run again when the promise settles. */
  addReader(reader: GraphNode): void {
    track(this, reader)
  }

  /** Lets go of `reaction`, which a promise that never settles would keep in memory for good. */
  forget(reaction: () => void): void {
    this.reactions?.delete(reaction)
  }

  /** A thenable that is not a promise may throw, answer at once, or answer with another one. */
  private follow(thenable: PromiseLike<unknown>): void {
    let isAttached = false
    const react = (status: Settlement, outcome: unknown): void => {
      if (!isAttached) return void Promise.resolve().then(() => react(status, outcome))
      if (status === 'resolved' && isThenable(outcome)) return this.follow(outcome)

      const { reactions = [] } = this
      this.reactions = undefined
      runtime.askedAt = this.askedAt
      this.settle(status, outcome)
      for (const reaction of reactions) runReaction(reaction)
      runtime.askedAt = undefined
    }

    try {
      thenable.then(
        value => react('resolved', value),
        reason => react('rejected', reason),
      )
    } catch (error) {
      react('rejected', error)
    }
    isAttached = true
  }
}

/** Returns the one record of `promise`. A newcomer is pending, and its rejection is now handled. */
export function recordOf(promise: PromiseLike<unknown>): PromiseRecord {
  const records = shared('promises', () => new WeakMap<object, PromiseRecord>())
  let record = records.get(promise)
  if (record === undefined) records.set(promise, (record = new PromiseRecord(promise)))
  return record
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
  } catch {
    // A strict proxy refuses to be asked for what it does not have.
    return false
  }
}

/** React's `use` looks for these fields. Without them it suspends once, even on a settled promise. */
function tellReact(promise: object, status: Settlement, outcome: unknown): void {
  const field = status === 'resolved' ? 'value' : 'reason'
  const known = (promise as { status?: unknown }).status
  if ((known !== undefined && known !== 'pending') || field in promise) return

  const define = (key: string, value: unknown): boolean =>
    Reflect.defineProperty(promise, key, { configurable: true, value, writable: true })
  if (define(field, outcome)) define('status', status === 'resolved' ? 'fulfilled' : status)
}

/** An error has no caller to go to. It is left unhandled, and the other reactions go on. */
function runReaction(reaction: () => void): void {
  try {
    reaction()
  } catch (error) {
    void Promise.reject(error)
  }
}
