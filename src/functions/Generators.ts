import type { Failure } from '../graph/Computation.js'
import { catchUp, inScope, leaveRun, reenterRun } from '../graph/evaluate.js'
import { DISPOSED, WATCHING } from '../graph/flags.js'
import { flushSoon, holding } from '../graph/flush.js'
import type { GraphNode } from '../graph/GraphNode.js'
import { nextLink } from '../graph/links.js'
import { Listener } from '../graph/Listener.js'
import { isThenable, recordOf, type PromiseRecord } from '../graph/promises.js'
import { runtime } from '../graph/runtime.js'
import { Answer } from './Answer.js'
import { ComputationAbortedAtomError, GeneratorPromiseExpectedAtomError } from './errors.js'
import type { Ending, FunctionAtom } from './FunctionAtom.js'
import { breakLateCycle } from './lateCycle.js'
import { keepVigil, stopVigil } from './vigil.js'

/** Keeps a dependency mounted and up to date, and ignores its changes. */
class Keeper extends Listener {
  readonly id = 'keeper'

  onChange(): void {}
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
  private answer: Answer | undefined = undefined
  /** While one is suspended: what the computation before it read, and it may yet read. */
  private readonly keepers = new Map<GraphNode, Keeper>()
  /** Those that wait for a promise, cancelled or not. */
  private readonly paused = new Map<Generator, { record: PromiseRecord; resume: () => void }>()

  constructor(readonly atom: FunctionAtom) {}

  get pendingPromise(): Promise<unknown> | undefined {
    return this.answer?.isPending ? this.answer.promise : undefined
  }

  /** Runs `generator` as far as it goes at once. Returns its outcome, unless it is suspended. */
  start(generator: Generator): Ending | undefined {
    this.current = generator
    return this.advance(generator, undefined)
  }

  /** Makes a promise of `ending` the instance's outcome: the same one as before, if that will do. */
  publish(ending: Ending | undefined): void {
    const { atom } = this
    if (!this.answer || !(this.answer.isPending || (ending && this.answer.equals(ending)))) {
      this.answer = new Answer()
    }

    if (ending === undefined) this.suspend()
    else this.finish(ending)
    atom.setOutcome({ value: this.answer.promise })
  }

  /** A computation has turned out plain. Whoever holds a pending promise gets its outcome. */
  giveWay(ending: Ending): void {
    this.finish(ending)
    this.answer = undefined
  }

  /** The generator is closed later, when the promise that it waits for has settled. */
  cancel(): void {
    this.current = undefined
  }

  /** The instance has been destroyed. */
  close(): void {
    const { args, atom, family, id, table } = this.atom
    const { answer } = this
    stopVigil(this)
    for (const [generator, { record, resume }] of this.paused) {
      // Bound, since a closure would keep this instance for as long as the promise is pending.
      record.forget(resume)
      record.whenSettled(discard.bind(undefined, generator, table.ecosystem))
    }
    this.paused.clear()
    if (!answer?.isPending) return

    if (family.isWiped) {
      const error = new ComputationAbortedAtomError(
        `Atom "${id}" was wiped while it was computing.`,
      )
      answer.settle({ error })
    } else {
      // It has been overridden, and its successor can answer.
      answer.settle({ value: Promise.resolve().then(() => table.store.read(atom, ...args)) })
    }
  }

  /** Changes reach a mounted instance by themselves, and any other needs the vigil. */
  onMountChange(): void {
    const { atom } = this
    if (atom.isMounted) return stopVigil(this)
    this.releaseOldDependencies()
    if (this.answer?.isPending) keepVigil(this)
  }

  private finish(ending: Ending): void {
    this.current = undefined
    this.releaseOldDependencies()
    stopVigil(this)
    this.answer?.settle(ending)
  }

  private suspend(): void {
    const { atom, keepers } = this
    if (!atom.isMounted) return keepVigil(this)

    for (let link = nextLink(atom); link !== undefined; link = link.nextDep) {
      if (keepers.has(link.dep)) continue
      const keeper = new Keeper()
      keepers.set(link.dep, keeper)
      keeper.listenTo(link.dep)
    }
  }

  private releaseOldDependencies(): void {
    const keepers = [...this.keepers.values()]
    this.keepers.clear()
    for (const keeper of keepers.reverse()) keeper.stop()
  }

  /** Steps over each promise that is known to have settled, and waits at the first that is not. */
  private advance(generator: Generator, awaited: PromiseRecord | undefined): Ending | undefined {
    const { atom } = this
    const isResumed = awaited !== undefined

    for (;;) {
      const { depsTail } = atom
      const taken = takeStep(generator, awaited)
      const step = (isResumed && atom.depsTail !== depsTail && breakLateCycle(atom)) || taken

      if ('yielded' in step && isThenable(step.yielded)) {
        const record = (awaited = recordOf(step.yielded))
        if (record.status === 'pending') {
          this.pause(generator, record, () => this.advance(generator, record))
          return undefined
        }
        if (!atom.isRestarting) continue
      }

      if ('yielded' in taken) discard(generator, atom.ecosystem)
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
      this.atom.abortSignal()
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

    holding(() => {
      // What it has read so far may have changed, and then this starts its successor.
      if (this.current === generator) catchUp(atom)
      if (this.current !== generator) return discard(generator, atom.ecosystem)

      const outer = reenterRun(atom)
      const observation = atom.isMounted ? atom.ecosystem.mods?.beginRun(atom) : undefined
      let ending: Ending | undefined
      try {
        ending = proceed()
        observation?.succeed()
      } finally {
        observation?.end()
        atom.finishedAt = runtime.clock
        leaveRun(atom, outer, false)
      }

      flushSoon()
      if (atom.flags & DISPOSED) return
      if (atom.flags & WATCHING) atom.resume()
      atom.followSignal()
      if (atom.isRestarting) {
        atom.outdate()
        catchUp(atom)
      } else if (ending !== undefined) {
        this.finish(ending)
      }
    })
  }
}

/** Runs the `finally` blocks of a generator that has been given up. */
function discard(generator: Generator, ecosystem: object): void {
  try {
    inScope(ecosystem, () => generator.return(undefined))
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

function yieldFailure({ id }: FunctionAtom, value: unknown): Failure {
  const isOpaque = typeof value === 'object' && value !== null && !('toString' in value)
  const shown = isOpaque ? 'an object' : String(value)
  const message = `Atom "${id}" yielded ${shown}, which is not a promise. To wait for an atom, yield read($atom).`
  return { error: new GeneratorPromiseExpectedAtomError(message) }
}
