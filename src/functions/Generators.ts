import { drop } from '../graph/dispose.js'
import { catchUp, inScope, leaveRun, reenterRun } from '../graph/evaluate.js'
import { DISPOSED, WATCHING } from '../graph/flags.js'
import { flushSoon, holding } from '../graph/flush.js'
import { GraphNode } from '../graph/GraphNode.js'
import { attach, nextLink } from '../graph/links.js'
import { isThenable, recordOf, type PromiseRecord } from '../graph/promises.js'
import { runtime } from '../graph/runtime.js'
import { Answer } from './Answer.js'
import { ComputationAbortedAtomError, GeneratorPromiseExpectedAtomError } from './errors.js'
import type { Ending, FunctionAtom } from './FunctionAtom.js'
import { keepVigil, stopVigil } from './vigil.js'

/** Keeps dependencies mounted, and ignores their changes. */
class Keeper extends GraphNode {
  constructor(readonly id: string) {
    super(0)
  }
}

export function isGenerator(value: unknown): value is Generator {
  const candidate = value as Partial<Generator> | null
  return (
    typeof candidate === 'object' &&
    typeof candidate?.next === 'function' &&
    typeof candidate.throw === 'function' &&
    typeof candidate.return === 'function'
  )
}

/** Runs the generators of one instance, one after another, and keeps the promise that they fill. */
export class Generators {
  /** The one that has not been cancelled, until its outcome is known. */
  private current: Generator | undefined = undefined
  private answer: Answer | undefined = undefined
  /** While one is suspended: what the computation before it read, and it may yet read. */
  private keeper: Keeper | undefined = undefined

  constructor(private readonly atom: FunctionAtom) {}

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

    if (ending === undefined) this.keepOldDependencies()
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
    stopVigil(this.atom)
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

  releaseOldDependencies(): void {
    const { keeper } = this
    this.keeper = undefined
    while (keeper?.deps !== undefined) drop(keeper.deps)
  }

  private finish(ending: Ending): void {
    this.current = undefined
    this.releaseOldDependencies()
    stopVigil(this.atom)
    this.answer?.settle(ending)
  }

  private keepOldDependencies(): void {
    const { atom } = this
    keepVigil(atom)
    if (!atom.isMounted) return

    for (let link = nextLink(atom); link !== undefined; link = link.nextDep) {
      attach(link.dep, (this.keeper ??= new Keeper(atom.id)))
    }
  }

  /** Steps over each promise that is known to have settled, and waits at the first that is not. */
  private advance(generator: Generator, awaited: PromiseRecord | undefined): Ending | undefined {
    const { atom } = this

    for (;;) {
      let step: IteratorResult<unknown, unknown>
      try {
        const isRejection = awaited?.status === 'rejected'
        step = isRejection ? generator.throw(awaited!.outcome) : generator.next(awaited?.outcome)
      } catch (error) {
        return atom.isRestarting ? undefined : atom.conclude({ error })
      }

      const { done, value } = step
      if (done)
        return atom.isRestarting ? undefined : this.adopt(generator, atom.conclude({ value }))
      if (!isThenable(value)) {
        this.discard(generator)
        return atom.isRestarting ? undefined : atom.conclude({ error: yieldError(atom, value) })
      }

      const record = (awaited = recordOf(value))
      if (record.status === 'pending') {
        record.whenSettled(() => this.resume(generator, () => this.advance(generator, record)))
        return undefined
      }
      if (atom.isRestarting) return void this.discard(generator)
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
    record.whenSettled(() => this.resume(generator, toEnding))
    return undefined
  }

  private resume(generator: Generator, proceed: () => Ending | undefined): void {
    const { atom } = this

    holding(() => {
      // What it has read so far may have changed, and then this starts its successor.
      if (this.current === generator) catchUp(atom)
      if (this.current !== generator) return this.discard(generator)

      const outer = reenterRun(atom)
      let ending: Ending | undefined
      try {
        ending = proceed()
      } finally {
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

  /** Runs the `finally` blocks of a generator that has been given up. */
  private discard(generator: Generator): void {
    try {
      inScope(this.atom.ecosystem, () => generator.return(undefined))
    } catch {
      // Its outcome is never seen, and neither are its errors.
    }
  }
}

function yieldError({ id }: FunctionAtom, value: unknown): Error {
  const isOpaque = typeof value === 'object' && value !== null && !('toString' in value)
  const shown = isOpaque ? 'an object' : String(value)
  return new GeneratorPromiseExpectedAtomError(
    `Atom "${id}" yielded ${shown}, which is not a promise. To wait for an atom, yield read($atom).`,
  )
}
