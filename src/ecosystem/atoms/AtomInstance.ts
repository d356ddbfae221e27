import {
  DEV,
  ensureFresh,
  flush,
  hasDependents,
  isDisposed,
  isRunning,
  isStale,
  markDirty,
  markRecomputed,
  markWritten,
  type GraphNode,
} from '../../graph/index.js'
import type { Settable } from '../../store/index.js'
import { createStore } from '../../store/Store.js'
import { isEndless, startTtl, stopTtl, type TtlSetting } from '../lifetime/index.js'
import {
  note,
  type Cleanup,
  type Container,
  type EvaluationSourceType,
  type Observation,
  type Path,
  type Slots,
} from '../nodes/index.js'
import type { PromiseWatch } from '../promises/index.js'
import { adoptResult, isWrapper } from './adoptResult.js'
import type { AtomApi } from './AtomApi.js'
import { AtomInstanceBase } from './AtomInstanceBase.js'
import type { AtomTemplateBase } from './AtomTemplateBase.js'
import { bindStore, type StoreBinding } from './bindStore.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomGenerics,
  AtomGenericsToAtomApiGenerics,
} from './generics.js'
import { checkExports } from './mistakes.js'
import type { StateAsRead } from './reads.js'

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
  /** @internal */
  readonly path: Path | undefined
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
  constructor(
    container: Container,
    template: Template,
    id: string,
    params: G['Params'],
    path: Path | undefined,
  ) {
    super(container, template, id, params)
    this.args = params.length === 0 ? NO_PARAMS : params.slice()
    this.path = path === params ? this.args : path
  }

  /** @internal */
  get family(): string {
    return this.template.key
  }

  /** @internal The ttl that applies, or `undefined` if it never expires. */
  get ttl(): TtlSetting {
    const ttl = this.api?.ttl ?? this.template.ttl ?? this.container.settings.atomDefaults?.ttl
    return isEndless(ttl) ? undefined : ttl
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
    ensureFresh(this)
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
    if (isStale(this) || isDisposed(this)) {
      ensureFresh(this)
      if (this.binding !== undefined) return this.binding.store.getState()
    }
    return this.value
  }

  /** Evaluates the atom again. The arguments become part of the reason. */
  invalidate(operation = 'invalidate', sourceType: EvaluationSourceType = 'External'): void {
    if (isDisposed(this)) return
    note(this, { operation, sourceType, type: 'cache invalidated' })
    markDirty(this)
    flush()
  }

  /** @internal */
  write(settable: unknown, meta?: unknown): G['State'] {
    if (typeof settable === 'function') {
      // An updater builds on the derived state, which a batch may have left out of date.
      if (!this.binding?.isReturned) ensureFresh(this)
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
    return (
      this.binding !== undefined || (this.container.monitor !== undefined && this.changedAt > 0)
    )
  }

  /** @internal Takes a new state. Returns whether dependents are now waiting for a flush. */
  changeTo(state: G['State']): boolean {
    const isChange = !Object.is(this.value, state)
    if (isChange) this.value = state
    // They hear about a run once, when it ends.
    if (isRunning(this)) return false

    if (this.extras !== undefined || this.promiseWatch !== undefined) this.overrule(state)
    if (!isChange) return false
    this.isChangeExplained = false
    markWritten(this)
    return true
  }

  /** @internal A write is newer than any evaluation, so it decides whether readers wait or throw. */
  overrule(state: G['State']): void {
    const { container, extras, promiseWatch } = this
    if (promiseWatch?.isDelivering) return
    if (extras !== undefined) extras.fault = undefined
    if (promiseWatch?.onSettled && container.hydration?.applyingTo !== this)
      promiseWatch.overrule(state)
  }

  /** @internal */
  compute(): void {
    const { value } = this
    const observation = this.beginRun()
    if (this.slots !== undefined) this.slots.taken = 0

    let result: unknown
    try {
      result = this.template.evaluate(this.container.getters, this.args)
    } catch (error) {
      throw this.failRun(error, value, observation)
    }

    // Most runs are of this kind, so it is kept small enough for the engine to inline.
    const isBare = !observation && !this.api && !this.binding && !this.slots && !isWrapper(result)
    if (isBare) this.publish(value, (this.value = result))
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
    this.setFault(error)
  }

  /** @internal */
  endEquippedRun(valueBefore: G['State'], observation: Observation | undefined): void {
    if (this.publish(valueBefore, this.value)) {
      // A state that the factory simply returned comes with no reasons.
      this.isChangeExplained =
        this.binding?.isReturned === true || this.promiseWatch?.onSettled !== undefined
    }
    if (isDisposed(this)) this.release()
    observation?.end()
  }

  /** @internal Tells dependents, once, if the run has changed the state. Returns whether it has. */
  publish(valueBefore: G['State'], value: G['State']): boolean {
    this.endRun()
    if (Object.is(valueBefore, value) || this.status === 'Initializing') return false
    markRecomputed(this)
    return true
  }

  /** @internal */
  override activate(): void {
    super.activate()
    if (DEV && this.exports === undefined) checkExports(this)
    this.container.hydration?.hydrateNew(this)
  }

  /** @internal */
  override onFault(): void {
    this.promiseWatch?.wake()
  }

  /** @internal */
  override toJSON(): object {
    const { id, params, status, value } = this
    return { id, params, state: value, status }
  }

  /** @internal */
  override onWatched(): void {
    if (this.status !== 'Stale') return
    stopTtl(this)
    this.setStatus('Active')
  }

  /** @internal */
  override onUnwatched(): GraphNode | undefined {
    if (this.status !== 'Active' || hasDependents(this)) return undefined
    this.setStatus('Stale')
    // A plugin or a ttl function may bring a new dependent, or destroy it.
    const isUnused = (): boolean => this.status === 'Stale'
    return isUnused() && startTtl(this, this.ttl) && isUnused() ? this : undefined
  }

  /** @internal */
  override onClose(): void {
    super.onClose()
    stopTtl(this)
    this.release()
  }

  /** @internal */
  unregister(): void {
    this.container.instances.remove(this, this.family, this.path)
  }

  /** @internal Lets go of all that its evaluations have set up. */
  release(): void {
    this.promiseWatch?.end()
    this.slots?.releaseFrom(0)
    this.binding?.unwatch()
  }
}
