import { DEV } from '../../graph/development.js'
import { catchUp } from '../../graph/evaluate.js'
import { DISPOSED, RUNNING, STALE } from '../../graph/flags.js'
import { flush } from '../../graph/flush.js'
import type { GraphNode } from '../../graph/GraphNode.js'
import { markDirty, markRecomputed, markWritten } from '../../graph/links.js'
import type { Settable } from '../../store/index.js'
import { createStore } from '../../store/Store.js'
import type { Ecosystem } from '../Ecosystem.js'
import { setFault } from '../faults.js'
import type { Observation } from '../plugins/ModReporter.js'
import type { PromiseWatch } from '../PromiseWatch.js'
import { note } from '../reasons.js'
import { cleanUp, type Slots } from '../Slots.js'
import type { Cleanup } from '../types/atoms.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomGenerics,
  AtomGenericsToAtomApiGenerics,
} from '../types/generics.js'
import type { EvaluationSourceType } from '../types/graph.js'
import type { StateAsRead } from '../types/reads.js'
import { adoptResult, isWrapper } from './adoptResult.js'
import type { AtomApi } from './AtomApi.js'
import { AtomInstanceBase } from './AtomInstanceBase.js'
import type { AtomTemplateBase } from './AtomTemplateBase.js'
import { bindStore, type StoreBinding } from './bindStore.js'
import { checkExports } from './mistakes.js'
import { startTtl } from './ttl.js'

/** The functions that work detached from an instance. Each is made when it is first asked for. */
interface Detached {
  dispatch?: unknown
  setStateDeep?: unknown
  setter?: unknown
}

const NO_PARAMS: never[] = []

/** One atom's state, for one list of params, in one ecosystem. */
export class AtomInstance<
  G extends AtomGenerics,
  Template extends AnyAtomTemplate = AtomTemplateBase<G, AnyAtomInstance<G>>,
> extends AtomInstanceBase<G['State'], G['Params'], Template> {
  /** For type inference only. */
  declare readonly '~generics': G
  /** For type inference only. */
  declare readonly '~instance': never
  /** For type inference only. */
  declare readonly '~state': StateAsRead<G>
  /** For type inference only. */
  declare readonly '~params': [] | undefined
  /** For type inference only. */
  declare readonly '~self': unknown

  /** The latest api that the factory returned. */
  api: AtomApi<AtomGenericsToAtomApiGenerics<G>> | undefined = undefined
  /** The exports of the first evaluation's api. */
  exports = undefined as unknown as G['Exports']

  /** @internal A copy of the params, which the caller is free to reuse. */
  readonly args: G['Params']
  /** @internal Absent while the state is a plain value and nobody has asked for the store. */
  binding: StoreBinding | undefined = undefined
  /** @internal */
  slots: Slots | undefined = undefined
  /** @internal */
  promiseWatch: PromiseWatch | undefined = undefined
  /** @internal */
  cancelTtl: Cleanup | undefined = undefined
  /** @internal */
  detached: Detached | undefined = undefined
  /** @internal */
  detachedSetState: unknown = undefined

  /** @internal */
  constructor(ecosystem: Ecosystem, template: Template, id: string, params: G['Params']) {
    super(ecosystem, template, id, params)
    this.args = params.length === 0 ? NO_PARAMS : [...params]
  }

  /** The store that holds the state. */
  get store(): G['Store'] {
    if (this.binding === undefined && this.status !== 'Initializing') {
      bindStore(this, createStore(null, this.value), false)
    }
    return this.binding?.store as G['Store']
  }

  /** The promise that components suspend on. */
  get promise(): G['Promise'] {
    catchUp(this)
    return this.promiseWatch?.promise as G['Promise']
  }

  /** The store's `dispatch`. */
  get dispatch(): G['Store']['dispatch'] {
    return ((this.detached ??= {}).dispatch ??= (action: never) =>
      this.store.dispatch(action)) as G['Store']['dispatch']
  }

  set dispatch(dispatch) {
    ;(this.detached ??= {}).dispatch = dispatch
  }

  /** The store's `setState`. */
  get setState(): (settable: Settable<G['State']>, meta?: unknown) => G['State'] {
    return (this.detachedSetState ??= this.write.bind(this)) as typeof this.setState
  }

  set setState(setState) {
    this.detachedSetState = setState
  }

  /** The store's `setStateDeep`. */
  get setStateDeep(): G['Store']['setStateDeep'] {
    return ((this.detached ??= {}).setStateDeep ??= (partial: never, meta: unknown) =>
      this.store.setStateDeep(partial, meta)) as G['Store']['setStateDeep']
  }

  set setStateDeep(setStateDeep) {
    ;(this.detached ??= {}).setStateDeep = setStateDeep
  }

  getState(): this['~state']
  getState(): G['State']
  getState(): G['State'] {
    if (this.flags & (STALE | DISPOSED)) {
      catchUp(this)
      if (this.binding !== undefined) return this.binding.store.getState()
    }
    return this.value
  }

  /** Evaluates the atom again. The arguments become part of the reason. */
  invalidate(operation = 'invalidate', sourceType: EvaluationSourceType = 'External'): void {
    if (this.flags & DISPOSED) return
    note(this, { operation, sourceType, type: 'cache invalidated' })
    markDirty(this)
    flush()
  }

  /** @internal */
  write(settable: unknown, meta?: unknown): G['State'] {
    if (typeof settable === 'function') {
      // An updater builds on the derived state, which a batch may have left out of date.
      if (!this.binding?.isReturned) catchUp(this)
    } else if (meta === undefined && !this.needsStore()) {
      if (this.changeTo(settable)) flush()
      return this.value
    }
    return this.store.setState(settable, meta)
  }

  /** @internal Like `write`, but a function is a value too. */
  replaceState(state: unknown): void {
    if (this.needsStore()) this.store.setState(typeof state === 'function' ? () => state : state)
    else if (this.changeTo(state)) flush()
  }

  /** @internal Whether a store has to see each change: one exists, or plugins want its actions. */
  needsStore(): boolean {
    return this.binding !== undefined || (this.ecosystem.mods !== undefined && this.changedAt > 0)
  }

  /** @internal Takes a new state. Returns whether dependents are now waiting for a flush. */
  changeTo(state: G['State']): boolean {
    const isChange = !Object.is(this.value, state)
    if (isChange) this.value = state
    // They hear about a run once, when it ends.
    if (this.flags & RUNNING) return false

    if (this.fault !== undefined || this.promiseWatch !== undefined) this.overrule(state)
    if (!isChange) return false
    this.isChangeExplained = false
    markWritten(this)
    return true
  }

  /** @internal A write is newer than any evaluation, so it decides whether readers wait or throw. */
  overrule(state: G['State']): void {
    const { ecosystem, promiseWatch } = this
    if (promiseWatch?.isDelivering) return
    this.fault = undefined
    if (promiseWatch?.onSettled && ecosystem.hydrator?.applyingTo !== this)
      promiseWatch.overrule(state)
  }

  /** @internal */
  compute(): void {
    const { value } = this
    const observation = this.beginRun()
    if (this.slots !== undefined) this.slots.taken = 0

    let result: unknown
    try {
      result = this.template.evaluate(this.ecosystem, this.args)
    } catch (error) {
      throw this.failRun(error, value, observation)
    }

    // Most runs are of this kind, so it is kept small enough for the engine to inline.
    const isBare = !observation && !this.api && !this.binding && !this.slots && !isWrapper(result)
    if (isBare) this.endRun(value, (this.value = result))
    else this.finishRun(result, value, observation)
  }

  /** @internal */
  finishRun(result: unknown, valueBefore: G['State'], observation: Observation | undefined): void {
    try {
      adoptResult(this, result)
      observation?.succeed()
    } catch (error) {
      this.abandonRun(error)
      throw error
    } finally {
      this.endEquippedRun(valueBefore, observation)
    }
  }

  /** @internal */
  failRun(error: unknown, valueBefore: G['State'], observation: Observation | undefined): unknown {
    const { params, template } = this
    console.error(`Error while evaluating atom "${template.key}" with params:`, params, error)
    this.abandonRun(error)
    // It may have written to its own store before it threw.
    this.endEquippedRun(valueBefore, observation)
    return error
  }

  /** @internal */
  abandonRun(error: unknown): void {
    this.slots?.fail()
    setFault(this, error)
  }

  /** @internal */
  endEquippedRun(valueBefore: G['State'], observation: Observation | undefined): void {
    if (this.endRun(valueBefore, this.value)) {
      // A state that the factory simply returned comes with no reasons.
      this.isChangeExplained =
        this.binding?.isReturned === true || this.promiseWatch?.onSettled !== undefined
    }
    if (this.flags & DISPOSED) this.release()
    observation?.end()
  }

  /** @internal Tells dependents, once, if the run has changed the state. Returns whether it has. */
  endRun(valueBefore: G['State'], value: G['State']): boolean {
    this.journal?.endRun()
    if (Object.is(valueBefore, value) || this.status === 'Initializing') return false
    markRecomputed(this)
    return true
  }

  /** @internal */
  override activate(): void {
    super.activate()
    if (DEV && this.exports === undefined) checkExports(this)
    this.ecosystem.hydrator?.hydrateNew(this)
  }

  /** @internal */
  override onFault(): void {
    this.promiseWatch?.wake()
  }

  /** @internal */
  override summarize(): object {
    const { id, params, status, value } = this
    return { id, params, state: value, status }
  }

  /** @internal */
  override onWatched(): void {
    if (this.status !== 'Stale') return
    this.stopTtl()
    this.setStatus('Active')
  }

  /** @internal */
  override onUnwatched(): GraphNode | undefined {
    if (this.status !== 'Active' || this.hasDependents()) return undefined
    this.setStatus('Stale')
    // A plugin or a ttl function may bring a new dependent, or destroy it.
    const isStale = (): boolean => this.status === 'Stale'
    return isStale() && startTtl(this) && isStale() ? this : undefined
  }

  /** @internal */
  override onClose(): void {
    super.onClose()
    this.stopTtl()
    this.release()
  }

  /** @internal */
  unregister(): void {
    this.ecosystem.instances.remove(this, this.template.key, this.args)
  }

  /** @internal */
  stopTtl(): void {
    cleanUp(this.cancelTtl)
    this.cancelTtl = undefined
  }

  /** @internal Lets go of all that its evaluations have set up. */
  release(): void {
    this.promiseWatch?.end()
    this.slots?.releaseFrom(0)
    this.binding?.unwatch()
  }
}
