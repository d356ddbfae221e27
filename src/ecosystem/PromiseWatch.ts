import { recordOf } from '../graph/promises.js'
import type { KeyedNode } from './KeyedNode.js'
import type { PromiseStatus } from './promiseState.js'

type OnSettled = (status: 'error' | 'success', outcome: unknown) => void

/** Follows one promise of one node, for its state, for Suspense and for `settle`. */
export class PromiseWatch {
  status: PromiseStatus = 'loading'
  error: unknown = undefined
  /** Whether a reader has to wait. Not once it has settled, been replaced, or been answered. */
  isBlocking = true

  private unblocked: Promise<void> | undefined = undefined
  private wake: (() => void) | undefined = undefined

  constructor(
    readonly owner: KeyedNode,
    readonly promise: PromiseLike<unknown>,
    public onSettled: OnSettled | undefined,
  ) {
    owner.ecosystem.pending.add(this)
    const record = recordOf(promise)
    record.whenSettled(() => {
      this.settle(record.status === 'resolved' ? 'success' : 'error', record.outcome)
    })
  }

  /** Resolves, and never rejects, once `isBlocking` is false. */
  whenUnblocked(): Promise<void> {
    return (this.unblocked ??= new Promise(resolve => {
      if (this.isBlocking) this.wake = resolve
      else resolve()
    }))
  }

  /** Lets readers go on, though the promise may still be pending. */
  unblock(): void {
    this.isBlocking = false
    this.wake?.()
  }

  /** Stops following. Returns whether the outcome was still awaited. */
  end(): boolean {
    this.unblock()
    return this.owner.ecosystem.pending.delete(this)
  }

  private settle(status: 'error' | 'success', outcome: unknown): void {
    if (!this.end()) return
    this.status = status
    if (status === 'error') this.error = outcome

    try {
      this.onSettled?.(status, outcome)
    } catch (error) {
      // No caller is there to catch it, and an unhandled rejection would end a server's process.
      console.error(`Error while updating for the promise of atom "${this.owner.id}":`, error)
    }
  }
}
