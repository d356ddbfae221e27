import type { Computation, PromiseRecord } from '../graph/index.js'
import { startPolling, stopPolling, type Waiter } from './polling.js'

/** The renders that wait for a function atom's promise. They have not mounted the atom. */
export class Suspension implements Waiter {
  isBlocking = true

  declare private resolve: () => void
  private readonly retry = new Promise<void>(resolve => (this.resolve = resolve))

  constructor(
    readonly atom: Computation & { suspension: Suspension | undefined },
    private readonly record: PromiseRecord,
  ) {
    record.whenSettled(this.wake)
    startPolling(this)
  }

  /** Resolves once that promise settles, the atom has another outcome or is destroyed, or on `wake`. */
  whenWoken(): Promise<void> {
    return this.retry
  }

  /** Ends it. A render that still has to wait starts another. */
  readonly wake = (): void => {
    if (!this.isBlocking) return
    this.isBlocking = false
    this.atom.suspension = undefined
    this.record.forget(this.wake)
    stopPolling(this)
    this.resolve()
  }
}
