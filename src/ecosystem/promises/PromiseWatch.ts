import { now, recordOf, type Failure, type PromiseRecord } from '../../graph/index.js'
import { extrasOf, receive, type KeyedNode } from '../nodes/index.js'
import { pendingPromises, type PendingPromises } from './PendingPromises.js'
import { promiseStatusOf, type PromiseState } from './promiseState.js'

type OnSettled = (status: 'error' | 'success', outcome: unknown) => void

/** Follows one promise of one node, for its state, for Suspense and for `settle`. */
export class PromiseWatch {
  /** Whether a reader has to wait. Not once it has settled, been replaced, or been answered. */
  isBlocking = true
  /** What a reader has to throw. */
  failure: Failure | undefined = undefined
  /** The outcome is being written to the state, which is no write of the user's. */
  isDelivering = false
  isEnded = false

  /** The state has been written since, so a rejection would be about something that is gone. */
  private isOverruled = false
  private readonly startedAt = now()
  private readonly pending: PendingPromises
  private readonly record: PromiseRecord
  private readonly react = (): void => this.settle()
  private retry: Promise<void> | undefined = undefined
  private resolveRetry: (() => void) | undefined = undefined

  constructor(
    readonly owner: KeyedNode,
    readonly promise: PromiseLike<unknown>,
    public onSettled: OnSettled | undefined,
  ) {
    this.pending = pendingPromises.of(owner.container)
    this.pending.add(this)
    this.record = recordOf(promise)
    this.record.whenSettled(this.react)
  }

  /** Resolves, and never rejects, when a reader that is waiting should look again. */
  whenWoken(): Promise<void> {
    return (this.retry ??= new Promise(resolve => (this.resolveRetry = resolve)))
  }

  wake(): void {
    this.resolveRetry?.()
    this.retry = this.resolveRetry = undefined
  }

  /** Lets readers go on, though the promise may be pending or rejected. */
  unblock(): void {
    this.isBlocking = false
    this.failure = undefined
    this.wake()
  }

  /** A snapshot from the time `at` has brought the result, so an earlier request's would be older. */
  answer(at: number): void {
    this.unblock()
    if (this.startedAt < at) this.forget()
  }

  /** A write has replaced the state that follows the promise, and so decides what readers do. */
  overrule(state: unknown): void {
    if (this.isEnded) return
    const status = promiseStatusOf(state)
    this.unblock()
    this.isOverruled = status !== 'loading'
    if (status === 'loading') this.isBlocking = this.pending.all.has(this)
    if (status === 'error') this.failure = { error: (state as PromiseState<unknown>).error }
  }

  /** Stops following. */
  end(): void {
    this.isEnded = true
    this.unblock()
    this.forget()
  }

  /** Ignores the outcome, and no longer holds `settle` up. Readers go on waiting. */
  forget(): void {
    this.record.forget(this.react)
    this.pending.delete(this)
  }

  private settle(): void {
    const { outcome, status } = this.record
    if (!this.pending.delete(this)) return
    if (status === 'rejected' && this.isOverruled) return

    this.unblock()
    if (status === 'rejected') this.failure = { error: outcome }
    try {
      receive(this.owner.container, () =>
        this.deliver(status === 'resolved' ? 'success' : 'error', outcome),
      )
    } catch (error) {
      // No caller is there to catch it, and an unhandled rejection would end a server's process.
      console.error(`Error while updating for the promise of atom "${this.owner.id}":`, error)
    }
  }

  /** The caller defers the flush, so that what dependents write in turn is not taken for this. */
  private deliver(status: 'error' | 'success', outcome: unknown): void {
    const { owner } = this
    const before = owner.writtenAt
    this.isDelivering = true
    try {
      this.onSettled?.(status, outcome)
    } finally {
      this.isDelivering = false
    }
    const { writtenAt } = owner
    if (writtenAt > before) extrasOf(owner).response = { askedAt: this.startedAt, writtenAt }
  }
}
