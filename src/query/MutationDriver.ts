import {
  MutationObserver,
  type MutateOptions,
  type MutationObserverOptions,
  type MutationObserverResult,
} from '@tanstack/query-core'
import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { pendingPromises } from '../ecosystem/promises/index.js'
import { isDisposed, type Failure } from '../graph/index.js'
import { ObserverDriver } from './ObserverDriver.js'

type Result = MutationObserverResult<unknown, unknown, unknown>
type Options = MutationObserverOptions<unknown, unknown, unknown>
type CallOptions = MutateOptions<unknown, unknown, unknown>

/** Shows a mutation. */
export class MutationDriver extends ObserverDriver<
  Result,
  Options,
  MutationObserver<unknown, unknown, unknown>
> {
  /** The calls that wait for the options. */
  private readonly calls: (() => void)[] = []

  constructor(instance: AnyAtomInstance) {
    super(instance)
    instance.exports = {
      // The error is in the state.
      mutate: (variables: unknown, options?: CallOptions) =>
        void this.mutate(variables, options).catch(() => {}),
      mutateAsync: (variables: unknown, options?: CallOptions) => this.mutate(variables, options),
      reset: () => this.observer?.reset(),
    }
  }

  stateFor(): Result {
    return this.state
  }

  hydrate(): void {}

  protected createObserver(options: Options): MutationObserver<unknown, unknown, unknown> {
    return new MutationObserver(this.client, options)
  }

  protected standIn(failure: Failure | undefined): Result {
    const { mutateAsync, reset } = this.instance.exports
    return {
      context: undefined,
      data: undefined,
      error: failure ? failure.error : null,
      failureCount: 0,
      failureReason: null,
      isError: !!failure,
      isIdle: false,
      isPaused: false,
      isPending: !failure,
      isSuccess: false,
      mutate: mutateAsync,
      reset,
      status: failure ? 'error' : 'pending',
      submittedAt: 0,
      variables: undefined,
    } as Result
  }

  protected isWorking({ isPaused, isPending }: Result): boolean {
    return isPending && !isPaused
  }

  protected isBackground(): boolean {
    return false
  }

  /** No reader waits for a mutation, or throws its error. */
  protected override tellReaders(state: Result): void {
    this.holdSettleFor(state)
    if (this.run?.state !== 'waiting') this.resumeCalls()
  }

  protected override close(): void {
    super.close()
    this.resumeCalls()
  }

  private async mutate(variables: unknown, options: CallOptions | undefined): Promise<unknown> {
    const { instance } = this
    instance.getState()
    while (this.run!.state === 'waiting') await new Promise<void>(resume => this.calls.push(resume))
    if (this.observer) return this.holdSettleUntil(this.observer.mutate(variables, options))
    throw isDisposed(instance) && !this.state.isError ? this.run!.signal.reason : this.state.error
  }

  /** The observer follows only its latest call, and only while the instance lives. */
  private holdSettleUntil(done: Promise<unknown>): Promise<unknown> {
    const cache = this.client.getMutationCache()
    const mutation = cache.getAll().at(-1)
    const pending = pendingPromises.of(this.instance.container)
    const ticket = { owner: { id: this.instance.id } }
    const update = (): unknown =>
      mutation?.state.isPaused ? pending.delete(ticket) : pending.add(ticket)
    const unsubscribe = cache.subscribe(update)
    update()
    return done.finally(() => {
      unsubscribe()
      pending.delete(ticket)
    })
  }

  private resumeCalls(): void {
    for (const resume of this.calls.splice(0)) resume()
  }
}
