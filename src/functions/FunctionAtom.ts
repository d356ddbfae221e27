import { KeyedNode } from '../ecosystem/KeyedNode.js'
import type { Observation } from '../ecosystem/plugins/ModReporter.js'
import { PromiseWatch } from '../ecosystem/PromiseWatch.js'
import { cleanUp, Slots } from '../ecosystem/Slots.js'
import type { Failure } from '../graph/Computation.js'
import { enterRun } from '../graph/evaluate.js'
import { DISPOSED, DORMANT, RUNNING } from '../graph/flags.js'
import { flushSoon, hasQueuedWork, holding } from '../graph/flush.js'
import type { GraphNode } from '../graph/GraphNode.js'
import { fail, NEW_LAZY, sleep, succeed, wake, type Lazy } from '../graph/lazy.js'
import { forgetReads, markDirty, rememberReads, type Link } from '../graph/links.js'
import { isThenable } from '../graph/promises.js'
import { runtime } from '../graph/runtime.js'
import { WeakCollection } from '../graph/WeakCollection.js'
import { commitCallbacks, queueEffects, runEffects, type Cleanups } from './callbacks.js'
import { HookCountMismatchAtomError } from './errors.js'
import type { Family, FunctionAtoms } from './FunctionAtoms.js'
import { Generators, isGenerator } from './Generators.js'
import type { Suspension } from './Suspension.js'
import type { AnyAtom } from './types.js'

/** How many times in a row a body may start over because it has set its own state. */
const MAX_RESTARTS = 1000

/** How a body has ended. */
export type Ending = { readonly value: unknown } | Failure

/** One function, for one list of arguments, in one ecosystem. It is mounted while it is awake. */
export class FunctionAtom extends KeyedNode implements Lazy {
  finishedAt = 0
  checkedAt = 0
  readonly slots = new Slots()
  /** Whether a computation has succeeded, which fixes the number of hooks. */
  hasSucceeded = false
  /** Its own body has set its state, so the computation in progress counts for nothing. */
  isRestarting = false
  /** Made when the present computation first asks for its signal. */
  controller: AbortController | undefined = undefined
  /** The cleanups to run if it is collected. They are kept apart, so as not to keep it alive. */
  cleanups: Cleanups | undefined = undefined

  suspension: Suspension | undefined = undefined

  private generators: Generators | undefined = undefined
  /** Dependents with a signal, which aborts when this changes, even if they are dormant. */
  private signalled: WeakCollection<FunctionAtom> | undefined = undefined
  /** Readers that have failed by closing a cycle through this. */
  private cycleReaders: WeakCollection<GraphNode> | undefined = undefined
  /** Makes `settle` wait, while it is mounted and its result is a promise. */
  private settling: PromiseWatch | undefined = undefined

  constructor(
    readonly table: FunctionAtoms,
    readonly family: Family,
    id: string,
    readonly args: unknown[],
  ) {
    super(table.ecosystem, id, NEW_LAZY)
    this.isChangeExplained = true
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
    return !(this.flags & (DORMANT | DISPOSED))
  }

  /** The promise that it has handed out, while a generator is still working on that. */
  get pendingPromise(): Promise<unknown> | undefined {
    return this.generators?.pendingPromise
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
      enterRun(this)
    }

    if (isAsync) this.generators!.publish(ending)
    else this.finishPlain(ending!)
    this.journal?.endRun()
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
    else this.abortSignal()
    if (list.length > 0) commitCallbacks(this)
    return ending
  }

  /** Makes `ending` what reads give, and tells those who must know of a change. */
  setOutcome(ending: Ending): void {
    const { value: oldState } = this
    const isChange = 'value' in ending ? succeed(this, ending.value) : fail(this, ending.error)
    this.followSignal()
    if (!isChange) return

    this.suspension?.end()
    this.abortDependents()
    if (!this.isMounted) return
    this.followPromise()
    if (Object.is(this.value, oldState)) return
    this.ecosystem.mods?.stateChanged(this, { cache: this, newState: this.value, oldState })
  }

  /** Its own state has changed, or it has been invalidated. It computes when next needed. */
  outdate(): void {
    if (this.flags & DISPOSED) return
    if (this.flags & RUNNING) {
      this.isRestarting = true
      return this.abortSignal()
    }

    holding(() => {
      markDirty(this)
      this.outdateCycleReaders()
      this.cancel()
      if (hasQueuedWork()) flushSoon()
      runtime.onDeferredWrite?.(this)
    })
  }

  /** Lets its dependencies reach its signal. */
  followSignal(): void {
    if (this.controller === undefined) return
    for (let link = this.deps; link !== undefined; link = link.nextDep) {
      if (isFunctionAtom(link.dep)) (link.dep.signalled ??= new WeakCollection()).add(this)
    }
  }

  abortSignal(): void {
    const { controller } = this
    if (controller?.signal.aborted === false) cleanUp(() => controller.abort(), this.ecosystem)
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
    this.ecosystem.mods?.created(this)
  }

  onSleep(): void {
    forgetReads(this)
    this.unmount()
    this.setStatus('Stale')
    this.ecosystem.mods?.released(this)
  }

  override onWatched(): void {
    if (this.flags & DORMANT) wake(this)
  }

  override onUnwatched(): undefined {
    if (this.isMounted) sleep(this)
  }

  /** Plugins hear only of mounted ones, since nothing would tell them when another is collected. */
  override beginRun(): Observation | undefined {
    if (this.isMounted) return super.beginRun()
    this.journal?.turn(this)
    this.checkParams?.()
    return undefined
  }

  override onDetach(link: Link): void {
    if (this.table.mounted.has(this) || this.flags & DISPOSED) super.onDetach(link)
  }

  override onClose(): void {
    if (this.table.mounted.has(this)) super.onClose()
    else this.status = 'Destroyed'
    this.cancel()
    this.abortDependents()
    this.outdateCycleReaders()
    this.unmount()
    // At once, while what it depends on is still there.
    runEffects(this, 'atomComputationEffect')
    runEffects(this, 'atomMountEffect')
    this.suspension?.end()
    this.generators?.close()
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
    this.abortSignal()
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

  private abortDependents(): void {
    const dependents = this.signalled?.list() ?? []
    this.signalled = undefined

    for (const dependent of dependents) {
      if (dependent.controller === undefined) continue
      let link = dependent.deps
      while (link !== undefined && link.dep !== this) link = link.nextDep
      if (link !== undefined && !(dependent.flags & RUNNING)) dependent.abortSignal()
    }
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
  return node !== undefined && 'table' in node
}

function restartError({ id }: FunctionAtom): Error {
  return new Error(
    `Stopped an update loop at "${id}", which has set its own state in ${MAX_RESTARTS} computations in a row. Make the write conditional.`,
  )
}
