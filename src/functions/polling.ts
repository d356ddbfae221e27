import {
  afterNextWrite,
  ensureFresh,
  shared,
  WeakCollection,
  type Computation,
  type Job,
} from '../graph/index.js'

/** Somebody who waits for the outcome of `atom`. */
export interface Waiter {
  readonly atom: Computation
  /** Called once the atom is up to date. */
  onPoll?(): void
}

/**
 * Brings the atoms that are waited for up to date after each write. Nothing else would run one that
 * is not mounted again when its inputs change, and its promise may never settle.
 */
class Poller implements Job {
  readonly subject = 'a pending function atom'
  readonly waiters = new WeakCollection<Waiter>()

  perform(): void {
    const waiters = this.waiters.list()
    if (waiters.length > 0) afterNextWrite(this)
    for (const waiter of waiters) {
      ensureFresh(waiter.atom)
      waiter.onPoll?.()
    }
  }

  abandon(): void {
    afterNextWrite(this)
  }
}

const getPoller = (): Poller => shared('poller', () => new Poller())

export function startPolling(waiter: Waiter): void {
  const poller = getPoller()
  poller.waiters.add(waiter)
  afterNextWrite(poller)
}

export function stopPolling(waiter: Waiter): void {
  getPoller().waiters.delete(waiter)
}
