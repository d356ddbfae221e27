import type { KeyedNode } from '../ecosystem/nodes/index.js'
import {
  breakLateCycle,
  continueRun,
  deferFlush,
  ensureFresh,
  flushSoon,
  HeldDependencies,
  isDisposed,
  isThenable,
  readPositionOf,
  recordOf,
  withOwner,
  type Failure,
  type Lazy,
  type PromiseRecord,
} from '../graph/index.js'
import type { Ending } from './Ending.js'
import { ComputationAbortedAtomError, GeneratorPromiseExpectedAtomError } from './errors.js'
import { startPolling, stopPolling } from './polling.js'
import { ResultPromise } from './ResultPromise.js'
import { abortSignal, followSignal, type Abortable } from './signals.js'

/** All that generators need of their instance. */
type Owner = Abortable &
  KeyedNode &
  Lazy & {
    readonly isMounted: boolean
    readonly isRestarting: boolean
    readonly isWiped: boolean
    conclude(ending: Ending): Ending
    outdate(): void
    readSuccessor(): unknown
    setOutcome(ending: Ending): void
  }

export function isGenerator(value: unknown): value is Generator {
  try {
    if (typeof value !== 'object' || value === null || !('next' in value)) return false
    const { next, return: finish, throw: fail } = value as Partial<Generator>
    return typeof next === 'function' && typeof fail === 'function' && typeof finish === 'function'
  } catch {
    // A window of another origin refuses to be asked.
    return false
  }
}

/** Runs the generators of one instance, one after another, and keeps the promise that they fill. */
export class Generators {
  /** The one that has not been cancelled, until its outcome is known. */
  private current: Generator | undefined = undefined
  private result: ResultPromise | undefined = undefined
  private readonly held = new HeldDependencies()
  /** Those that wait for a promise, cancelled or not. */
  private readonly paused = new Map<Generator, { record: PromiseRecord; resume: () => void }>()

  constructor(readonly atom: Owner) {}

  get pendingPromise(): Promise<unknown> | undefined {
    return this.result?.isPending ? this.result.promise : undefined
  }

  /** Runs `generator` as far as it goes at once. Returns its outcome, unless it is suspended. */
  start(generator: Generator): Ending | undefined {
    this.current = generator
    return this.advance(generator, undefined)
  }

  /** Makes a promise of `ending` the instance's outcome: the same one as before, if that will do. */
  publish(ending: Ending | undefined): void {
    const { atom } = this
    if (!this.result || !(this.result.isPending || (ending && this.result.equals(ending)))) {
      this.result = new ResultPromise()
    }

    if (ending === undefined) this.suspend()
    else this.finish(ending)
    atom.setOutcome({ value: this.result.promise })
  }

  /** A computation has turned out plain. Whoever holds a pending promise gets its outcome. */
  giveWay(ending: Ending): void {
    this.finish(ending)
    this.result = undefined
  }

  /** The generator is closed later, when the promise that it waits for has settled. */
  cancel(): void {
    this.current = undefined
  }

  /** The instance has been destroyed. */
  close(): void {
    const { atom } = this
    const { result } = this
    stopPolling(this)
    for (const [generator, { record, resume }] of this.paused) {
      // Bound, since a closure would keep this instance for as long as the promise is pending.
      record.forget(resume)
      record.whenSettled(discard.bind(undefined, generator, atom.container))
    }
    this.paused.clear()
    if (!result?.isPending) return

    if (atom.isWiped) {
      const error = new ComputationAbortedAtomError(
        `Atom "${atom.id}" was wiped while it was computing.`,
      )
      result.settle({ error })
    } else {
      // It has been overridden, and its successor can result.
      result.settle({ value: Promise.resolve().then(() => atom.readSuccessor()) })
    }
  }

  /** Changes reach a mounted instance by themselves, and any other needs polling. */
  onMountChange(): void {
    const { atom } = this
    if (atom.isMounted) return stopPolling(this)
    this.held.release()
    if (this.result?.isPending) startPolling(this)
  }

  private finish(ending: Ending): void {
    this.current = undefined
    this.held.release()
    stopPolling(this)
    this.result?.settle(ending)
  }

  private suspend(): void {
    if (this.atom.isMounted) this.held.holdUnread(this.atom)
    else startPolling(this)
  }

  /** Steps over each promise that is known to have settled, and waits at the first that is not. */
  private advance(generator: Generator, awaited: PromiseRecord | undefined): Ending | undefined {
    const { atom } = this
    const isResumed = awaited !== undefined

    for (;;) {
      const position = readPositionOf(atom)
      const taken = takeStep(generator, awaited)
      const step = (isResumed && breakLateCycle(atom, position)) || taken

      if ('yielded' in step && isThenable(step.yielded)) {
        const record = (awaited = recordOf(step.yielded))
        if (record.status === 'pending') {
          this.pause(generator, record, () => this.advance(generator, record))
          return undefined
        }
        if (!atom.isRestarting) continue
      }

      if ('yielded' in taken) discard(generator, atom.container)
      if (atom.isRestarting) return undefined
      const ending = 'yielded' in step ? yieldFailure(atom, step.yielded) : step
      return this.adopt(generator, atom.conclude(ending))
    }
  }

  /** A promise that a generator returns is awaited too. */
  private adopt(generator: Generator, ending: Ending): Ending | undefined {
    if (!('value' in ending && isThenable(ending.value))) return ending

    const record = recordOf(ending.value)
    const toEnding = (): Ending => {
      if (record.status === 'resolved') return { value: record.outcome }
      abortSignal(this.atom)
      return { error: record.outcome }
    }
    if (record.status !== 'pending') return toEnding()
    this.pause(generator, record, toEnding)
    return undefined
  }

  private pause(
    generator: Generator,
    record: PromiseRecord,
    proceed: () => Ending | undefined,
  ): void {
    const resume = (): void => {
      if (this.paused.delete(generator)) this.resume(generator, proceed)
    }
    this.paused.set(generator, { record, resume })
    record.whenSettled(resume)
  }

  private resume(generator: Generator, proceed: () => Ending | undefined): void {
    const { atom } = this

    deferFlush(() => {
      // What it has read so far may have changed, and then this starts its successor.
      if (this.current === generator) ensureFresh(atom)
      if (this.current !== generator) return discard(generator, atom.container)

      const ending = continueRun(atom, () => {
        const observation = atom.monitor?.beginRun(atom)
        try {
          const reached = proceed()
          observation?.succeed()
          return reached
        } finally {
          observation?.end()
        }
      })

      flushSoon()
      if (isDisposed(atom)) return
      followSignal(atom)
      if (atom.isRestarting) {
        atom.outdate()
        ensureFresh(atom)
      } else if (ending !== undefined) {
        this.finish(ending)
      }
    })
  }
}

/** Runs the `finally` blocks of a generator that has been given up. */
function discard(generator: Generator, owner: object): void {
  try {
    withOwner(owner, () => generator.return(undefined))
  } catch {
    // Its outcome is never seen, and neither are its errors.
  }
}

/** Runs a generator on from the promise that it has `awaited`, to its next `yield` or its end. */
function takeStep(
  generator: Generator,
  awaited: PromiseRecord | undefined,
): Ending | { readonly yielded: unknown } {
  try {
    const { done, value } =
      awaited?.status === 'rejected'
        ? generator.throw(awaited.outcome)
        : generator.next(awaited?.outcome)
    return done ? { value } : { yielded: value }
  } catch (error) {
    return { error }
  }
}

function yieldFailure({ id }: Owner, value: unknown): Failure {
  const isOpaque = typeof value === 'object' && value !== null && !('toString' in value)
  const shown = isOpaque ? 'an object' : String(value)
  const message = `Atom "${id}" yielded ${shown}, which is not a promise. To wait for an atom, yield read($atom).`
  return { error: new GeneratorPromiseExpectedAtomError(message) }
}
