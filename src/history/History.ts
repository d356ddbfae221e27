import {
  findOrCreateInstance,
  instanceTableOf,
  type AnyAtomInstance,
  type AnyAtomTemplate,
} from '../ecosystem/atoms/index.js'
import { extrasOf, Feature, type Container, type Recorder } from '../ecosystem/nodes/index.js'
import { promiseStatusOf } from '../ecosystem/promises/index.js'
import {
  attempt,
  batch,
  enqueue,
  ensureFresh,
  isSame,
  onRollback,
  REPORTS,
  sourcesFirst,
} from '../graph/index.js'

/** What a history says of itself. */
export interface HistoryState {
  canRedo: boolean
  canUndo: boolean
}

/** A step that lasts over many flushes. Only the first call of either function counts. */
export interface OpenStep {
  /** Makes one step of what it has recorded. */
  commit(): void
  /** Restores what it has recorded. */
  cancel(): void
}

/** One instance's state on the other side of a step. It does not refer to the instance. */
interface Change {
  readonly id: string
  readonly params: unknown[]
  state: unknown
  readonly template: AnyAtomTemplate
}

/** The writes so far of a step that is not complete, by id. */
type Writes = Map<string, { readonly change: Change; instance: AnyAtomInstance }>

/** The template by which to find `instance` again, if it is to be recorded. */
type Choose = (instance: AnyAtomInstance) => AnyAtomTemplate | undefined

/** Whether the flush in progress is that of an undo, in any history. */
const restoring = /* @__PURE__ */ new Feature('restoring', () => ({ isInFlush: false }))

/** @internal The steps that can be undone and redone. */
export class History implements Recorder {
  private past: Change[][] = []
  private future: Change[][] = []
  /** Those of this flush, and then those of each open step, outermost first. */
  private readonly writes: Writes[] = [new Map()]
  private isIgnoring = false
  private isEndOfFlushDue = false

  constructor(
    private readonly container: Container,
    private readonly choose: Choose,
    private readonly limit: number,
    private readonly show: (state: HistoryState) => void,
  ) {
    ;(container.recorders ??= new Set()).add(this)
    for (const instance of instanceTableOf(container).byId.values()) this.onCreate(instance)
  }

  stop(): void {
    const { container } = this
    container.recorders!.delete(this)
    for (const { extras } of container.instances.byId.values()) extras?.recorders?.delete(this)
    this.forget()
  }

  onCreate(instance: AnyAtomInstance): void {
    if (this.choose(instance)) (extrasOf(instance).recorders ??= new Set()).add(this)
  }

  onWrite(instance: AnyAtomInstance, state: unknown): void {
    const { container } = this
    const isReceived = container.isReceiving || container.hydration?.applyingTo
    if (isReceived || this.isIgnoring || restoring.of(container).isInFlush) return
    if (isSame(state, instance.value)) return

    const writes = this.writes.at(-1)!
    const change = writes.get(instance.id)?.change ?? {
      id: instance.id,
      params: instance.args,
      state,
      template: this.choose(instance)!,
    }
    writes.set(instance.id, { change, instance })
    this.awaitEndOfFlush()
  }

  forgetInstance(id: string): void {
    const without = (steps: Change[][]): Change[][] =>
      steps.map(step => step.filter(change => change.id !== id)).filter(step => step.length > 0)
    this.past = without(this.past)
    this.future = without(this.future)
    for (const writes of this.writes) writes.delete(id)
    this.awaitEndOfFlush()
  }

  undo(): void {
    this.move(() => [this.past, this.future])
  }

  redo(): void {
    this.move(() => [this.future, this.past])
  }

  begin(): OpenStep {
    const own: Writes = new Map()
    // What this flush has written so far would be compared with the open step's states.
    if (this.writes.length === 1) this.completeStep()
    this.writes.push(own)

    const close = (end: () => void) => (): void => {
      const depth = this.writes.indexOf(own)
      if (depth < 0) return
      batch(() => {
        this.closeAbove(depth)
        end()
        this.awaitEndOfFlush()
      })
    }
    return {
      commit: close(() => this.closeAbove(this.writes.length - 2)),
      cancel: close(() => this.swap(changesIn(this.writes.pop()!))),
    }
  }

  ignore<T>(callback: () => T): T {
    const { isIgnoring } = this
    this.isIgnoring = true
    try {
      return batch(callback)
    } finally {
      this.isIgnoring = isIgnoring
    }
  }

  clear(): void {
    batch(() => {
      this.forget()
      this.report()
    })
  }

  private forget(): void {
    this.past = []
    this.future = []
    for (const writes of this.writes) writes.clear()
  }

  private move(choose: () => [from: Change[][], to: Change[][]]): void {
    batch(() => {
      this.closeAbove(0)
      this.completeStep()
      const [past, future] = [[...this.past], [...this.future]]
      onRollback(() => {
        Object.assign(this, { future, past })
        this.report()
      })
      const [from, to] = choose()
      if (from.length > 0) {
        this.swap(from.at(-1)!)
        to.push(from.pop()!)
      }
      this.report()
    })
  }

  /** Exchanges the states of `changes` for the present ones. */
  private swap(changes: Change[]): void {
    const { container } = this
    const flush = restoring.of(container)
    const end = (): void => void (flush.isInFlush = false)
    flush.isInFlush = true
    enqueue(REPORTS, { abandon: end, perform: end, subject: 'a history' })

    const states = new Map(
      changes.map(change => [
        findOrCreateInstance(container, change.template, change.params),
        change,
      ]),
    )
    const present = new Map(
      [...states.keys()].map(instance => [instance, instance.getState() as unknown]),
    )
    for (const instance of states.size > 1
      ? sourcesFirst([...states.keys()], link => link.dep)
      : states.keys()) {
      const change = states.get(instance)!
      // What has been set above it would otherwise evaluate it after its own state is set.
      ensureFresh(instance)
      const { state } = change
      // The request that it was waiting for is over.
      attempt(() =>
        promiseStatusOf(state) === 'loading'
          ? instance.invalidate('undo')
          : instance.replaceState(state),
      )
      onRollback(() => (change.state = state))
      change.state = present.get(instance)
    }
  }

  /** Joins the open steps above `depth` to what is there. */
  private closeAbove(depth: number): void {
    const { writes } = this
    for (const inner of writes.splice(depth + 1)) {
      for (const [id, { change, instance }] of inner) {
        writes[depth].set(id, { change: writes[depth].get(id)?.change ?? change, instance })
      }
    }
  }

  private completeStep(): void {
    const step = changesIn(this.writes[0])
    this.writes[0].clear()
    if (step.length === 0) return
    this.future = []
    if (this.past.push(step) > this.limit) this.past.shift()
  }

  private awaitEndOfFlush(): void {
    if (this.isEndOfFlushDue) return
    this.isEndOfFlushDue = true
    const perform = (): void => {
      this.isEndOfFlushDue = false
      this.completeStep()
      this.report()
    }
    enqueue(REPORTS, {
      abandon: () => void (this.isEndOfFlushDue = false),
      perform,
      subject: 'a history',
    })
  }

  private report(): void {
    const isOpen = this.writes.some(hasChanges)
    this.show({
      canRedo: !isOpen && this.future.length > 0,
      canUndo: isOpen || this.past.length > 0,
    })
  }
}

function changesIn(writes: Writes): Change[] {
  return [...writes.values()].flatMap(({ change, instance }) =>
    isSame(change.state, instance.value) ? [] : change,
  )
}

function hasChanges(writes: Writes): boolean {
  for (const { change, instance } of writes.values())
    if (!isSame(change.state, instance.value)) return true
  return false
}
