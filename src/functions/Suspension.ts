import type { Computation, PromiseRecord } from '../graph/index.js'
import { startPolling, stopPolling, type Waiter } from './polling.js'

/** The renders that wait for a function atom's promise. They have not mounted the atom. */
export class Suspension implements Waiter {
  /** Resolves once that promise settles, or the atom has another outcome or is destroyed. */
  readonly retry = new Promise<void>(resolve => (this.resolve = resolve))

  declare private resolve: () => void

  constructor(
    readonly atom: Computation & { suspension: Suspension | undefined },
    private readonly record: PromiseRecord,
  ) {
    record.whenSettled(this.end)
    startPolling(this)
  }

  readonly end = (): void => {
    this.atom.suspension = undefined
    this.record.forget(this.end)
    stopPolling(this)
    this.resolve()
  }
}
