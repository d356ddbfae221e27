import {
  AtomApi,
  callAfter,
  type AnyAtomInstance,
  type AtomGetters,
  type PackedParams,
} from '../ecosystem/atoms/index.js'
import { PromiseWatch, promiseStatusOf } from '../ecosystem/promises/index.js'
import {
  deferFlush,
  enqueue,
  ensureFresh,
  EVALUATIONS,
  isDisposed,
  isThenable,
  now,
  onRollback,
  recordOf,
  UNKNOWN,
} from '../graph/index.js'
import { AsyncDriver, type Factory } from './AsyncDriver.js'
import { asyncState, type AsyncState } from './AsyncState.js'
import type { Cause } from './causeOf.js'
import { REFRESH, Run } from './Run.js'
import { peek, RunGetters } from './RunGetters.js'

type State = AsyncState<unknown>

const apiIsNoData = (id: string): TypeError =>
  new TypeError(
    `Async ion "${id}" returned api(), but can only return data. Put the exports in an ion that reads it.`,
  )

/** Runs an async ion's factory, and follows the latest run to its end. */
export class AsyncIonDriver extends AsyncDriver<State> {
  private isRefresh = false
  private startedAt = 0
  /** Follows the promise of the run in flight. */
  private watch: PromiseWatch | undefined = undefined
  /** What the promises of `refresh` are waiting to do. */
  private onRest: (() => void)[] | undefined = undefined

  constructor(instance: AnyAtomInstance) {
    super(instance)
    instance.exports = {
      refresh: () => this.refresh(),
      setData: (data: unknown) => this.setData(data),
    }
  }

  private get isBusy(): boolean {
    return this.run?.state === 'running' || this.run?.state === 'waiting'
  }

  start(factory: Factory, getters: AtomGetters, params: PackedParams, cause: Cause): State {
    this.abortRun()
    this.isRefresh = cause === 'refresh' && this.state.isSuccess
    this.startedAt = now()
    const run = (this.run = new Run(this.instance))

    let result: unknown
    try {
      result = callAfter(factory, new RunGetters(run, getters as never) as never, params)
    } catch (error) {
      if (run.state === 'running') return this.conclude('error', error)
    }

    if (run.state !== 'running') {
      // Its outcome counts for nothing, but must not be reported as unhandled.
      if (isThenable(result)) recordOf(result)
    } else if (isThenable(result)) {
      this.follow(run, result)
    } else {
      return this.conclude('success', result)
    }

    if (this.isBusy) this.held.holdUnread(this.instance)
    const { state } = this
    if (this.isRefresh) return asyncState('success', { ...state, isRefreshing: true }, state)
    return asyncState('loading', { data: state?.data }, state)
  }

  rerun(base: AtomGetters): State | typeof UNKNOWN {
    const { packedParams, slots, template } = this.instance
    if (this.watch || !this.state.isSuccess || slots!.list.length > 1) return UNKNOWN

    const need = (atom: unknown, params?: unknown): unknown => peek(base as never, atom, params)
    const needAll = (...atoms: unknown[]): unknown[] => atoms.map(atom => need(atom))
    const getters = { ...base, need, needAll, signal: AbortSignal.abort() }
    const data = callAfter(
      (template as { definition?: unknown }).definition as Factory,
      getters as never,
      packedParams,
    )
    // A request that it has made all the same must not be reported as unhandled.
    if (isThenable(data) && recordOf(data)) return UNKNOWN
    return asyncState('success', { data }, this.state)
  }

  stateFor(value: unknown): unknown {
    return promiseStatusOf(value) === undefined
      ? this.state
      : asyncState(
          (value as State).status,
          { ...(value as State), isRefreshing: false },
          this.state,
        )
  }

  /** A run from before the snapshot is over. A later one goes on, as a refresh. */
  hydrate(value: unknown, at: number): void {
    if (promiseStatusOf(value) !== 'success') return
    if (this.isBusy && this.startedAt < at) this.endRun()
    this.isRefresh = true
    this.publish(
      asyncState('success', { data: (value as State).data, isRefreshing: this.isBusy }, this.state),
      false,
    )
  }

  protected onOutsideWrite(state: State): void {
    if (this.isBusy) {
      this.endRun()
      // The state that a transaction puts back would wait for that run for ever.
      onRollback(() => this.instance.invalidate(REFRESH))
    }
    if (!state?.isRefreshing) return

    // An updater has copied the flag of the run that it has just ended.
    const perform = (): void => {
      if (this.state === state && !this.isBusy)
        this.publish({ ...state, isRefreshing: false }, true)
    }
    enqueue(EVALUATIONS, { subject: this.instance.id, perform, abandon() {} })
  }

  protected override close(): void {
    this.endRun()
    super.close()
  }

  private follow(run: Run, promise: PromiseLike<unknown>): void {
    const watch = (this.watch = new PromiseWatch(this.instance, promise, (status, outcome) => {
      // What it has read may have changed, and then this starts its successor.
      ensureFresh(this.instance)
      if (run.state === 'running') this.publish(this.conclude(status, outcome), this.isRefresh)
    }))
    run.onLateWait = () => watch.end()
  }

  /** The run has an outcome. Returns the state for that. */
  private conclude(status: 'error' | 'success', outcome: unknown): State {
    if (outcome instanceof AtomApi) return this.conclude('error', apiIsNoData(this.instance.id))
    const { state } = this
    this.run!.state = 'settled'
    this.rest()
    if (status === 'success') return asyncState(status, { data: outcome }, state)
    if (this.isRefresh)
      return asyncState('success', { data: state.data, refreshError: outcome }, state)
    return asyncState(status, { error: outcome }, state)
  }

  private refresh(): Promise<void> {
    if (isDisposed(this.instance)) return Promise.resolve()
    const done = new Promise<void>(resolve => (this.onRest ??= []).push(resolve))
    this.instance.invalidate(REFRESH)
    return done
  }

  private setData(dataOrUpdater: unknown): void {
    deferFlush(() => {
      const { data } = this.instance.getState() as State
      const next: unknown =
        typeof dataOrUpdater === 'function' ? dataOrUpdater(data) : dataOrUpdater
      this.instance.setState(asyncState('success', { data: next }, this.state))
    })
  }

  private abortRun(): void {
    this.watch?.end()
    this.watch = undefined
    this.run?.abort()
  }

  private endRun(): void {
    this.abortRun()
    this.rest()
  }

  private rest(): void {
    this.held.release()
    for (const resolve of this.onRest?.splice(0) ?? []) resolve()
  }
}
