import {
  replacePromise,
  type AnyAtomInstance,
  type AtomGetters,
  type PackedParams,
} from '../ecosystem/atoms/index.js'
import { extrasOf, receive, Slots, type Driver } from '../ecosystem/nodes/index.js'
import {
  isComputation,
  linksFrom,
  read,
  type Computation,
  type GraphNode,
  deferFlush,
  onlyDependentOf,
  writeThrough,
  HeldDependencies,
  isRunning,
  repeatReads,
  tick,
} from '../graph/index.js'
import { causeOf, type Cause } from './causeOf.js'
import { progressIn } from './progress.js'
import type { Run } from './Run.js'

/** A factory, as a driver calls it. */
export type Factory = (getters: never, ...params: unknown[]) => unknown

/** What async ions and queries share: runs that can `need`, and readers who follow the state. */
export abstract class AsyncDriver<State = unknown> implements Driver {
  /** The clock at the latest change of state that was no part of a refresh. */
  ordinaryAt = 0
  run: Run | undefined = undefined

  protected readonly held = new HeldDependencies()
  /** Settles `instance.promise`, while that is pending. */
  private pending: { reject(error: unknown): void; resolve(data: unknown): void } | undefined =
    undefined
  private isPublishing = false

  constructor(protected readonly instance: AnyAtomInstance) {
    extrasOf(instance).driver = this
    const slots = (instance.slots = new Slots())
    slots.take('driver').release = () => this.close()
  }

  /** Whether its work was given up before it had any data. */
  get isCancelled(): boolean {
    return false
  }

  protected get state(): State {
    return this.instance.value
  }

  abstract stateFor(value: unknown): unknown
  abstract hydrate(value: unknown, at: number): void

  /** Starts a run, and returns the state that it leaves for now. */
  abstract start(factory: Factory, getters: AtomGetters, params: PackedParams, cause: Cause): State

  /** Someone else has set the state. */
  protected abstract onOutsideWrite(state: State): void

  /** The first half of an evaluation, which gives the cause if there is a run to `start`. */
  begin(): Cause | undefined {
    const { instance } = this
    instance.slots!.taken = 1
    const cause = causeOf(instance, this.run)
    // Readers that wait have to hear that the wait is now for a later write, which has its own priority.
    if (this.pending && (cause === 'ordinary' || cause === 'longerWait'))
      this.waitFor(instance.promiseWatch!.promise)
    if (cause !== 'none' && cause !== 'longerWait') return cause
    repeatReads(instance)
    return undefined
  }

  /** The second half. Returns `state`. */
  end(state: State, cause: Cause | undefined): State {
    const { instance, run } = this
    const { slots } = instance
    // A run that ends early keeps the injectors that it has not reached.
    slots!.taken = slots!.list.length
    if (cause === 'ordinary' && state !== instance.value) this.ordinaryAt = tick()
    this.tellReaders(state)
    run!.readAt = tick()
    return state
  }

  onWrite(state: unknown): void {
    if (!this.isPublishing) {
      this.ordinaryAt = tick()
      this.onOutsideWrite(state as State)
    }
    this.tellReaders(state as State)
  }

  /** `node` is gone, so the error can pass only through a change in what that had read. */
  onFailedRead(node: GraphNode): void {
    for (const { dep } of linksFrom(node)) {
      if (isComputation(dep) && !isRunning(dep) && !(dep as Computation).failure)
        read(dep as Computation, this.instance)
    }
  }

  /** Does its work again without an evaluation, and says whether it could. */
  refetch?(): boolean

  /** Sets the state between evaluations. */
  protected publish(state: State, isRefresh: boolean): void {
    const { instance } = this
    if (state === instance.value || isRunning(instance)) return
    if (!isRefresh) this.ordinaryAt = tick()

    const write = (): void =>
      receive(instance.container, () => {
        this.isPublishing = true
        try {
          instance.replaceState(state)
        } finally {
          this.isPublishing = false
        }
      })
    // In a waterfall, the next atom most likely goes on loading, and all those after it go on waiting.
    const next = onlyDependentOf(instance) as AnyAtomInstance | undefined
    if (next && driverOf(next)?.run?.state === 'waiting')
      deferFlush(() => writeThrough(next, write))
    else write()
  }

  private waitFor(promise: PromiseLike<unknown>): void {
    replacePromise(this.instance, promise)
    // `settle` waits for the work itself, which a paused query has none of.
    this.instance.promiseWatch!.forget()
  }

  protected close(): void {
    this.run?.abort()
    this.held.release()
    this.pending?.reject(this.run!.signal.reason)
  }

  /** Has readers wait, throw or go on. One promise lasts until the loading ends, however many runs that takes. */
  protected tellReaders(state: State): void {
    const { instance } = this
    const failure = instance.promiseWatch?.failure
    // Most changes are from data to data.
    if ((state as { isSuccess?: boolean })?.isSuccess && !this.pending && !failure) return
    const { outcome, status } = progressIn(state) ?? {}

    const isNewFailure = status === 'error' && !(failure && failure.error === outcome)
    if (this.pending === undefined && (status === 'loading' || isNewFailure)) {
      this.waitFor(new Promise((resolve, reject) => (this.pending = { reject, resolve })))
    } else if (failure && status !== 'error') {
      replacePromise(instance, undefined)
    }
    if (this.pending === undefined || status === 'loading') return

    this.pending[status === 'error' ? 'reject' : 'resolve'](outcome)
    this.pending = undefined
    instance.promiseWatch!.unblock()
    if (status === 'error') instance.promiseWatch!.failure = { error: outcome }
  }
}

export function driverOf(instance: AnyAtomInstance): AsyncDriver | undefined {
  return instance.extras?.driver as AsyncDriver | undefined
}
