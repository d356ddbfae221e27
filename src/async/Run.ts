import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { holdSettle, type PromiseWatch } from '../ecosystem/promises/index.js'
import {
  activeNode,
  breakLateCycle,
  continueRun,
  currentOwner,
  deferFlush,
  ensureFresh,
  enqueue,
  EVALUATIONS,
  flushSoon,
  isDeeplyNested,
  isRunning,
  now,
  readPositionOf,
  untracked,
} from '../graph/index.js'
import { dataOf, progressIn, progressOf, type Progress } from './progress.js'

/** @internal Any one of the getters. */
export type Getter = (...args: unknown[]) => unknown

/** @internal The operation of the invalidation by which an atom refreshes itself, or goes on waiting. */
export const REFRESH = 'refresh'

const NONE: readonly never[] = []

let waitError: Error | undefined

/** @internal One run of an async factory: how far it has got, and what it has read. */
export class Run {
  /** It is `waiting` from a `need` of an atom that is loading, and `aborted` once it is outdated. */
  state: 'running' | 'waiting' | 'settled' | 'aborted' = 'running'
  /** The clock at its latest read. Whatever it has read was up to date then. */
  readAt = 0
  /** The atoms whose data it has needed, and those whose whole state it follows. */
  readonly needed: AnyAtomInstance[] = []
  followed: AnyAtomInstance[] | undefined = undefined
  awaited: readonly AnyAtomInstance[] = NONE
  /** Called if it begins to wait after its factory has returned. */
  onLateWait: (() => void) | undefined = undefined

  private controller: AbortController | undefined = undefined
  private isSignalDue = false

  constructor(readonly instance: AnyAtomInstance) {}

  get signal(): AbortSignal {
    const controller = (this.controller ??= new AbortController())
    if (this.isSignalDue) controller.abort()
    return controller.signal
  }

  /** It has been replaced, or its atom has gone. The getters of a settled run go on reading. */
  abort(): void {
    if (this.state !== 'settled') this.state = 'aborted'
    this.awaited = NONE
    this.isSignalDue = true
    if (this.controller) untracked(() => this.controller!.abort())
  }

  /** Whether a getter that is called now is part of the evaluation. */
  get isActive(): boolean {
    return this.state === 'running' && activeNode() === this.instance
  }

  /** A getter is called outside the evaluation: after an `await`, in a callback, or too late. */
  late(tracked: Getter, plain: Getter, ...args: unknown[]): unknown {
    const { instance } = this
    const isNested = isRunning(instance)
    // A selector that closes over the getter reads for itself, and a query's function for nobody.
    if (this.state === 'running' && isNested) return plain(...args)
    // An effect or an `injectCallback` has an owner, and is no part of the run.
    const isCallback = currentOwner() !== undefined && !isNested
    if (this.state === 'settled' || isCallback) return untracked(() => plain(...args))

    return deferFlush(() => {
      // What it has read so far may have changed, and then this starts its successor.
      if (this.state === 'running') ensureFresh(instance)
      if (this.state === 'waiting') throw waitError
      if (this.state !== 'running') throw this.signal.reason
      return continueRun(instance, () => this.readLate(tracked, args))
    })
  }

  /** Returns the data of `instance`, which has this `state`, or ends the run. */
  need(instance: AnyAtomInstance, state: unknown): unknown {
    const progress = this.follow(instance, state)
    if (progress.status === 'loading') throw this.wait([instance])
    return dataOf(instance.id, progress)
  }

  /** A failure counts before any wait. */
  needAll(instances: AnyAtomInstance[], states: unknown[]): unknown[] {
    const found = instances.map((instance, index) => this.follow(instance, states[index]))
    const awaited = instances.filter((_, index) => found[index].status === 'loading')
    const data = found.map(
      (each, index) => each.status === 'loading' || dataOf(instances[index].id, each),
    )
    if (awaited.length > 0) throw this.wait(awaited)
    return data
  }

  /** A waterfall that is longer than the call stack goes on from the flush, where that is empty. */
  unlessTooDeep(error: unknown): unknown {
    if (!(error instanceof RangeError && isDeeplyNested())) return error
    enqueue(EVALUATIONS, { subject: this.instance.id, perform: () => this.restart(), abandon() {} })
    flushSoon()
    return this.wait([])
  }

  private readLate(getter: Getter, args: unknown[]): unknown {
    const { instance } = this
    const position = readPositionOf(instance)
    const observation = instance.monitor?.beginRun(instance)
    let finish: () => unknown
    try {
      const value = getter(...args)
      finish = () => value
    } catch (error) {
      finish = () => {
        if (this.state === 'waiting') this.onLateWait?.()
        throw error
      }
    }

    const cycle = breakLateCycle(instance, position)
    this.readAt = now()
    observation?.succeed()
    observation?.end()
    if (cycle === undefined) return finish()
    this.state = 'running'
    this.awaited = NONE
    throw cycle.error
  }

  /** Ends the run, and returns what to throw. */
  private wait(awaited: AnyAtomInstance[]): Error {
    this.state = 'waiting'
    this.awaited = awaited
    // One error for all, since a stack trace would cost more than the rest of the run.
    return (waitError ??= new Error(
      'need is waiting for an atom. The run is over, and starts again later.',
    ))
  }

  private restart(): void {
    if (this.state === 'waiting') this.instance.invalidate(REFRESH)
  }

  private follow(instance: AnyAtomInstance, state: unknown): Progress {
    const progress = progressOf(instance, state)
    this.needed.push(instance)
    // A plain state need not change when its promise settles.
    if (progress.status === 'loading' && !progressIn(state)) {
      const { container, id } = this.instance
      holdSettle(container, id, this.restartAfter(instance.promiseWatch!))
    }
    return progress
  }

  private async restartAfter(watch: PromiseWatch): Promise<void> {
    while (watch.isBlocking) await watch.whenWoken()
    this.restart()
  }
}
