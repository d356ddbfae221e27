import type { AnyAtomInstance } from '../../ecosystem/atoms/index.js'
import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import type { StateWrite } from '../../ecosystem/inspection/index.js'
import { actionTypeOf } from '../actionTypeOf.js'
import { restore, type States } from '../restore.js'
import type { Cause } from './causes.js'
import type { Entry } from './Entry.js'

const MAX_MOMENTS = 500
/** A limit on writes, evaluations and kept states together, for flushes that are large. */
const MAX_RECORDS = 100_000

/** What one flush wrote to one instance. */
export interface Write {
  readonly action: string | undefined
  readonly after: unknown
  readonly before: unknown
  readonly entry: Entry
}

/** One evaluation, other than a node's first. */
export interface Evaluation {
  /** The first few of its `causeCount` causes. */
  readonly causes: Cause[]
  readonly causeCount: number
  readonly entry: Entry
  readonly time: number
}

/** One flush, or a landmark between flushes. */
export class Moment {
  number = 0
  at = 0
  readonly writes = new Map<Entry, Write>()
  readonly evaluations: Evaluation[] = []
  readonly changed = new Set<Entry>()
  /**
   * The state at this moment of each instance that changed before the next one was over. It takes
   * in unlisted changes too, made by travel or in a pause, which keeps every moment reachable.
   */
  readonly states: States = new Map()

  constructor(readonly landmark?: string) {}

  get size(): number {
    return this.writes.size + this.evaluations.length + this.states.size
  }
}

/** A bounded record of flushes, and the way back to each. */
export class Timeline {
  /** Oldest first, and never empty. */
  moments: Moment[] = []
  /** The moment that was travelled to, until recording resumes. */
  visited: Moment | undefined = undefined
  isPaused = false

  private current = new Moment()
  private readonly written = new WeakSet<AnyAtomInstance>()
  /** The sizes of all moments but the latest, which still grows. */
  private records = 0
  private count = 0

  constructor(private readonly ecosystem: Ecosystem) {
    this.clear()
  }

  get latest(): Moment {
    return this.moments[this.moments.length - 1]
  }

  noteWrite(entry: Entry, { action, instance, newState, oldState }: StateWrite): void {
    this.written.add(instance)
    if (this.isPaused) return

    const { writes } = this.current
    const { before } = writes.get(entry) ?? { before: oldState }
    writes.set(entry, { action: actionTypeOf(action), after: newState, before, entry })
  }

  noteChange(entry: Entry, oldState: unknown): void {
    const { node } = entry
    const { states } = this.latest
    if ('template' in node && !states.has(node)) states.set(node, oldState)
    if (!this.isPaused) this.current.changed.add(entry)
  }

  noteEvaluation(evaluation: Evaluation): void {
    this.current.evaluations.push(evaluation)
  }

  /** Without this, a long pause would gather every instance that has come and gone. */
  forget(instance: AnyAtomInstance): void {
    this.latest.states.delete(instance)
  }

  endFlush(): void {
    if (this.current.size === 0) return
    this.append(this.current)
    this.current = new Moment()
  }

  clear(): void {
    this.moments = []
    this.current = new Moment()
    this.visited = undefined
    this.records = this.count = 0
    this.append(new Moment('Start of recording'))
  }

  pause(): void {
    this.isPaused = true
  }

  resume(): void {
    if (this.latest.states.size > 0) this.append(new Moment('Recording resumed'))
    this.isPaused = false
    this.visited = undefined
  }

  /** Gives written instances the states that they had at `moment`, and pauses. */
  travelTo(moment: Moment): void {
    const start = this.moments.indexOf(moment)
    if (start < 0) return

    const states: States = new Map()
    for (const later of this.moments.slice(start)) {
      for (const [instance, state] of later.states) {
        if (this.written.has(instance) && !states.has(instance)) states.set(instance, state)
      }
    }

    const isPresentUnlisted = this.visited === undefined && this.latest.states.size > 0
    if (isPresentUnlisted) this.append(new Moment('Changes while paused'))
    this.isPaused = true
    this.visited = moment
    restore(this.ecosystem, states)
  }

  private append(moment: Moment): void {
    const { moments } = this
    this.records += moments.at(-1)?.size ?? 0
    moment.number = this.count++
    moment.at = Date.now()
    moments.push(moment)

    while (moments.length > MAX_MOMENTS || (this.records > MAX_RECORDS && moments.length > 2)) {
      this.records -= moments.shift()!.size
    }
  }
}
