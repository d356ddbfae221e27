import type { QueryClient } from '@tanstack/query-core'
import { AsyncDriver, type Factory } from '../async/AsyncDriver.js'
import { Run } from '../async/Run.js'
import { RunGetters } from '../async/RunGetters.js'
import { callAfter, type AtomGetters, type PackedParams } from '../ecosystem/atoms/index.js'
import type { Cleanup } from '../ecosystem/nodes/index.js'
import { pendingPromises } from '../ecosystem/promises/index.js'
import { isDisposed, isThenable, recordOf, untracked, type Failure } from '../graph/index.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import { queryClientAtom } from './queryClientAtom.js'

/** What the observers of queries and mutations have in common. */
export interface Observer<Result, Options> {
  getCurrentResult(): Result
  setOptions(options: Options): void
  subscribe(listener: (result: Result) => void): Cleanup
}

/** Keeps one of TanStack Query's observers, gives it the options of each run, and shows its result. */
export abstract class ObserverDriver<
  Result,
  Options,
  Own extends Observer<Result, Options>,
> extends AsyncDriver<Result> {
  /** None while the options wait or throw. */
  protected observer: Own | undefined = undefined
  protected client!: QueryClient
  private unsubscribe: Cleanup | undefined = undefined
  private readonly ticket = { owner: this.instance }

  protected abstract createObserver(options: Options): Own
  /** The result while there is no observer: pending, or with the `failure` of the options. */
  protected abstract standIn(failure: Failure | undefined): Result
  /** Whether `settle` waits for it. */
  protected abstract isWorking(result: Result): boolean
  /** Whether a change from the observer leaves what depends on it a refresh to do, and no more. */
  protected abstract isBackground(before: Result, after: Result): boolean

  start(factory: Factory, getters: AtomGetters, params: PackedParams): Result {
    const { instance } = this
    const client = getters.get(queryClientAtom)
    if (client !== this.client) this.disconnect()
    this.client = client
    this.onStart()

    this.run?.abort()
    const run = (this.run = new Run(instance))
    let failure: Failure | undefined
    try {
      const options = callAfter(factory, new RunGetters(run, getters as never) as never, params)
      if (run.state === 'running') {
        run.state = 'settled'
        this.held.release()
        return untracked(() => this.observe(this.checked(options)))
      }
    } catch (error) {
      if (run.state !== 'waiting') failure = { error }
    }

    if (failure) run.state = 'settled'
    if (failure) this.held.release()
    else this.held.holdUnread(instance)
    this.disconnect()
    return this.standIn(failure)
  }

  /** A run has its client, and is about to ask for the options. */
  protected onStart(): void {}

  protected adapt(options: Options): Options {
    // TanStack Query takes only a host without a `window` for a server, and even there sets this timer.
    return this.instance.ecosystem.ssr ? { ...options, gcTime: Infinity } : options
  }

  protected onResult(result: Result): void {
    const { id } = this.instance
    try {
      this.publish(result, this.isBackground(this.state, result))
    } catch (error) {
      // TanStack Query would take it for a failure of the request.
      console.error(`Error while updating for the result of atom "${id}":`, error)
    }
  }

  protected onOutsideWrite(): void {}

  protected override tellReaders(state: Result): void {
    this.holdSettleFor(state)
    super.tellReaders(state)
  }

  protected holdSettleFor(state: Result | undefined): void {
    const pending = pendingPromises.of(this.instance.container)
    const isWorking = state && this.unsubscribe && this.isWorking(this.observer!.getCurrentResult())
    if (isWorking) pending.add(this.ticket)
    else pending.delete(this.ticket)
  }

  protected override close(): void {
    // The observer stays, so that an export which outlives the instance still works.
    this.unsubscribe?.()
    this.unsubscribe = undefined
    this.holdSettleFor(undefined)
    super.close()
  }

  private checked(options: unknown): Options {
    if (typeof options === 'object' && options !== null && !isThenable(options))
      return this.adapt(options as Options)
    if (isThenable(options)) recordOf(options)
    throw new TypeError(
      `Atom "${this.instance.id}" must return its options, and at once: to wait for another atom, use need. Received ${isThenable(options) ? 'a promise' : detailedTypeof(options)}.`,
    )
  }

  private observe(options: Options): Result {
    if (this.observer !== undefined) {
      this.observer.setOptions(options)
    } else {
      this.observer = this.createObserver(options)
      if (!isDisposed(this.instance))
        this.unsubscribe = this.observer.subscribe(result => this.onResult(result))
    }
    return this.observer.getCurrentResult()
  }

  private disconnect(): void {
    const { unsubscribe } = this
    this.observer = this.unsubscribe = undefined
    if (unsubscribe) untracked(unsubscribe)
  }
}
