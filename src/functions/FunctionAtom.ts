import { KeyedNode, Slots, type Container, type Monitor } from '../ecosystem/nodes/index.js'
import { PromiseWatch } from '../ecosystem/promises/index.js'
import {
  activeNode,
  batch,
  cycleError,
  deferFlush,
  ensureFresh,
  fail,
  flushSoon,
  forgetReads,
  hasQueuedWork,
  isDisposed,
  isDormant,
  isRunning,
  isThenable,
  markDirty,
  noteDeferredWrite,
  outcomeOf,
  rememberReads,
  restartRun,
  sleep,
  succeed,
  UNKNOWN,
  wake,
  WeakCollection,
  type Dependency,
  type GraphNode,
  type Lazy,
} from '../graph/index.js'
import { commitCallbacks, queueEffects, runEffects } from './callbacks.js'
import type { Cleanups } from './collection.js'
import type { Ending } from './Ending.js'
import { HookCountMismatchAtomError } from './errors.js'
import { Generators, isGenerator } from './Generators.js'
import { abortDependents, abortSignal, followSignal, type Abortable } from './signals.js'
import type { Suspension } from './Suspension.js'
import type { AnyAtom } from './types.js'

/** How many times in a row a body may start over because it has set its own state. */
const MAX_RESTARTS = 1000

/** The instances of one function. They live as long as it does. */
export interface Family {
  readonly atom: AnyAtom
  /** What runs: the function, or its override. */
  readonly body: AnyAtom
  readonly id: string
  /** Those with one primitive argument, by that. */
  readonly byValue: Map<unknown, FunctionAtom>
  readonly byHash: Map<string, FunctionAtom>
  isWiped: boolean
  /** It has gone with its ecosystem, and has no successor. */
  isFinal: boolean
}

/** All that an instance needs of its ecosystem's table. */
interface Table {
  readonly container: Container
  readonly mounted: Set<FunctionAtom>
  findOrAdd(atom: AnyAtom, args: unknown[]): FunctionAtom
}

/** One function, for one list of arguments, in one ecosystem. It is mounted while it is awake. */
export class FunctionAtom extends KeyedNode implements Abortable, Lazy {
  finishedAt = 0
  checkedAt = 0
  readonly slots = new Slots()
  /** Whether a computation has succeeded, which fixes the number of hooks. */
  hasSucceeded = false
  /** Its own body has set its state, so the computation in progress counts for nothing. */
  isRestarting = false
  controller: AbortController | undefined = undefined
  signalled: WeakCollection<Abortable> | undefined = undefined
  cleanups: Cleanups | undefined = undefined

  suspension: Suspension | undefined = undefined

  private generators: Generators | undefined = undefined
  /** Readers that have failed by closing a cycle through this. */
  private cycleReaders: WeakCollection<GraphNode> | undefined = undefined
  /** Makes `settle` wait, while it is mounted and its result is a promise. */
  private settling: PromiseWatch | undefined = undefined

  constructor(
    readonly table: Table,
    readonly family: Family,
    id: string,
    readonly args: unknown[],
  ) {
    super(table.container, id, 'lazy')
  }

  get atom(): AnyAtom {
    return this.family.atom
  }

  get isOverridden(): boolean {
    return this.family.body !== this.family.atom
  }

  get result(): unknown {
    return this.value
  }

  get isDestroyed(): true | undefined {
    return this.status === 'Destroyed' || undefined
  }

  get isMounted(): boolean {
    return !isDormant(this) && !isDisposed(this)
  }

  get isChangeExplained(): true {
    return true
  }

  get isWiped(): boolean {
    return this.family.isWiped
  }

  /** Plugins hear only of mounted ones, since nothing would tell them when another is collected. */
  override get monitor(): Monitor | undefined {
    return this.isMounted ? this.container.monitor : undefined
  }

  /** The promise that it has handed out, while a generator is still working on that. */
  get pendingPromise(): Promise<unknown> | undefined {
    return this.generators?.pendingPromise
  }

  /** Returns its result or throws its error, once the work that this causes has been flushed. */
  read(): unknown {
    if (isRunning(this)) throw cycleError(this, activeNode() ?? this)

    const computed = batch(() => {
      ensureFresh(this)
      return outcomeOf(this)
    })
    // The effects may have changed it. Only a mounted one has been kept up to date through that.
    const { failure, value } = this.isMounted ? this : computed
    if (failure !== undefined) throw failure.error
    return value
  }

  /** Reads the instance that has taken its place. */
  readSuccessor(): unknown {
    return this.table.findOrAdd(this.atom, this.args).read()
  }

  override rerun(asFirstRun: boolean): unknown {
    if (this.generators || isThenable(this.value)) return UNKNOWN
    if (this.slots.list.length > 0) {
      if (!asFirstRun) return UNKNOWN
      // Its hooks find a stand-in, whose effects never start.
      const { id, table } = this
      Object.assign(activeNode()!, { id, outdate() {}, slots: new Slots(), table })
    }
    return this.family.body(...this.args)
  }

  compute(): void {
    const observation = this.beginRun()
    let ending: Ending | undefined
    let isAsync = false

    for (let restarts = 0; ; restarts++) {
      this.cancel()
      this.controller = undefined
      this.isRestarting = false
      this.slots.taken = 0
      if (restarts === MAX_RESTARTS) {
        ending = this.conclude({ error: restartError(this) })
        break
      }

      ending = this.callBody()
      const generator = 'value' in ending && isGenerator(ending.value) ? ending.value : undefined
      isAsync = generator !== undefined
      if (generator) ending = (this.generators ??= new Generators(this)).start(generator)
      else if (!this.isRestarting) ending = this.conclude(ending)
      if (!this.isRestarting) break
      restartRun(this)
    }

    if (isAsync) this.generators!.publish(ending)
    else this.finishPlain(ending!)
    this.endRun()
    observation?.succeed()
    observation?.end()
    // A plugin or an abort listener has set its state, too late for a restart.
    if (this.isRestarting) markDirty(this)
  }

  /** The body is over: its hooks take effect. Returns the outcome. */
  conclude(ending: Ending): Ending {
    const { list, taken } = this.slots
    if ('value' in ending && taken < list.length) {
      const message = `Atom "${this.id}" called ${taken} hooks where it called ${list.length} before. Call every hook in every computation.`
      ending = { error: new HookCountMismatchAtomError(message) }
    }

    if ('value' in ending) this.hasSucceeded = true
    else abortSignal(this)
    if (list.length > 0) commitCallbacks(this)
    return ending
  }

  /** Makes `ending` what reads give, and tells those who must know of a change. */
  setOutcome(ending: Ending): void {
    const { value: oldState } = this
    const isChange = 'value' in ending ? succeed(this, ending.value) : fail(this, ending.error)
    followSignal(this)
    if (!isChange) return

    this.suspension?.wake()
    abortDependents(this)
    if (!this.isMounted) return
    this.followPromise()
    if (Object.is(this.value, oldState)) return
    this.container.monitor?.stateChanged(this, this.value, oldState)
  }

  /** Its own state has changed, or it has been invalidated. It computes when next needed. */
  outdate(): void {
    if (isDisposed(this)) return
    if (isRunning(this)) {
      this.isRestarting = true
      return abortSignal(this)
    }

    deferFlush(() => {
      markDirty(this)
      this.outdateCycleReaders()
      this.cancel()
      if (hasQueuedWork()) flushSoon()
      noteDeferredWrite(this)
    })
  }

  onCycle(reader: GraphNode): void {
    ;(this.cycleReaders ??= new WeakCollection()).add(reader)
  }

  onWake(): void {
    this.table.mounted.add(this)
    rememberReads(this)
    this.followPromise()
    queueEffects(this, 'atomMountEffect')
    this.generators?.onMountChange()
    this.setStatus('Active')
    this.container.monitor?.created(this)
  }

  onSleep(): void {
    forgetReads(this)
    this.unmount()
    this.setStatus('Stale')
    this.container.monitor?.released(this)
  }

  override onWatched(): void {
    if (isDormant(this)) wake(this)
  }

  override onUnwatched(): undefined {
    if (this.isMounted) sleep(this)
  }

  override onDetach(link: Dependency): void {
    if (this.table.mounted.has(this) || isDisposed(this)) super.onDetach(link)
  }

  override onClose(): void {
    if (this.table.mounted.has(this)) super.onClose()
    else this.status = 'Destroyed'
    this.cancel()
    abortDependents(this)
    this.outdateCycleReaders()
    this.unmount()
    // At once, while what it depends on is still there.
    runEffects(this, 'atomComputationEffect')
    runEffects(this, 'atomMountEffect')
    this.suspension?.wake()
    this.generators?.close()
  }

  override hasCleanups(): boolean {
    return true
  }

  unregister(): void {}

  private callBody(): Ending {
    try {
      return { value: (0, this.family.body)(...this.args) }
    } catch (error) {
      return { error }
    }
  }

  private finishPlain(ending: Ending): void {
    this.generators?.giveWay(ending)
    this.setOutcome(ending)
  }

  /** Gives up the latest computation, finished or not. */
  private cancel(): void {
    this.generators?.cancel()
    abortSignal(this)
  }

  private unmount(): void {
    this.table.mounted.delete(this)
    this.followPromise()
    queueEffects(this, 'atomMountEffect')
    this.generators?.onMountChange()
  }

  private outdateCycleReaders(): void {
    for (const reader of this.cycleReaders?.list() ?? []) markDirty(reader)
    this.cycleReaders = undefined
  }

  private followPromise(): void {
    const { failure, value } = this
    const promise = this.isMounted && !failure && isThenable(value) ? value : undefined
    if (promise === this.settling?.promise) return
    this.settling?.end()
    this.settling = promise && new PromiseWatch(this, promise, undefined)
  }
}

export function isFunctionAtom(node: GraphNode | undefined): node is FunctionAtom {
  return (node as Partial<FunctionAtom> | undefined)?.table !== undefined
}

function restartError({ id }: FunctionAtom): Error {
  return new Error(
    `Stopped an update loop at "${id}", which has set its own state in ${MAX_RESTARTS} computations in a row. Make the write conditional.`,
  )
}
