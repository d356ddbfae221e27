import {
  DEV,
  ensureFresh,
  flush,
  hasDependents,
  isDisposed,
  isRunning,
  isSame,
  isStale,
  markDirty,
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
  type Path,
  type Slots,
} from '../nodes/index.js'
import type { PromiseWatch } from '../promises/index.js'
import { accessoriesOf, type Accessories } from './Accessories.js'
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
import { packParams, unpackParams, type PackedParams } from './packedParams.js'
import type { StateAsRead } from './reads.js'
import { runFactory } from './runFactory.js'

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

  /** @internal */
  readonly packedParams: PackedParams
  /** @internal Absent while the state is a plain value and nobody has asked for the store. */
  binding: StoreBinding | undefined = undefined
  /** @internal */
  slots: Slots | undefined = undefined
  /** @internal */
  promiseWatch: PromiseWatch | undefined = undefined
  /** @internal */
  accessories: Accessories | undefined = undefined

  /** @internal */
  constructor(
    container: Container,
    template: Template,
    id: string,
    params: G['Params'],
    path: Path | undefined,
  ) {
    super(container, template, id, params)
    this.packedParams = packParams(params)
    if (path !== undefined && path !== params) accessoriesOf(this).path = path
  }

  /** @internal */
  get args(): G['Params'] {
    return unpackParams(this.packedParams)
  }

  /** @internal A state that was written, or that the factory simply returned, has no reasons. */
  get isChangeExplained(): boolean {
    if (this.binding?.isReturned !== true && this.promiseWatch?.onSettled === undefined)
      return false
    return this.changedAt > this.ranAt && this.changedAt !== this.writtenAt
  }

  /** @internal */
  get family(): string {
    return this.template.key
  }

  /** @internal The ttl that applies, or `undefined` if it never expires. */
  get ttl(): TtlSetting {
    if (this.template.scoping?.isEnding) return 0
    const ttl = this.api?.ttl ?? this.template.ttl ?? this.container.settings.atomDefaults?.ttl
    return isEndless(ttl) ? undefined : ttl
  }

  /** @internal */
  get cancelTtl(): Cleanup | undefined {
    return this.accessories?.cancelTtl
  }

  /** @internal */
  set cancelTtl(cancel) {
    accessoriesOf(this).cancelTtl = cancel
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
    return (accessoriesOf(this).dispatch ??= (action: never) =>
      this.store.dispatch(action)) as G['Store']['dispatch']
  }

  set dispatch(dispatch) {
    accessoriesOf(this).dispatch = dispatch
  }

  /** The store's `setState`. */
  get setState(): (settable: Settable<G['State']>, meta?: unknown) => G['State'] {
    return (accessoriesOf(this).setState ??= this.write.bind(this)) as typeof this.setState
  }

  set setState(setState) {
    accessoriesOf(this).setState = setState
  }

  /** The store's `setStateDeep`. */
  get setStateDeep(): G['Store']['setStateDeep'] {
    return (accessoriesOf(this).setStateDeep ??= (partial: never, meta: unknown) =>
      this.store.setStateDeep(partial, meta)) as G['Store']['setStateDeep']
  }

  set setStateDeep(setStateDeep) {
    accessoriesOf(this).setStateDeep = setStateDeep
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
    const { value: oldState } = this
    const isChange = !isSame(oldState, state)
    if (isChange) this.value = state
    // They hear about a run once, when it ends.
    if (isRunning(this)) return false

    if (this.extras !== undefined || this.promiseWatch !== undefined) this.overrule(state, oldState)
    if (!isChange) return false
    markWritten(this, oldState)
    return true
  }

  /** @internal A write is newer than any evaluation, so it decides whether readers wait or throw. */
  overrule(state: G['State'], oldState: G['State']): void {
    const { container, extras, promiseWatch } = this
    extras?.recorders?.forEach(recorder => recorder.onWrite(this, oldState))
    if (promiseWatch?.isDelivering) return
    if (extras !== undefined) extras.fault = undefined
    extras?.driver?.onWrite(state)
    if (promiseWatch?.onSettled && container.hydration?.applyingTo !== this)
      promiseWatch.overrule(state)
  }

  /** @internal */
  compute(): void {
    runFactory(this)
  }

  /** @internal */
  override activate(): void {
    super.activate()
    if (DEV && this.exports === undefined) checkExports(this)
    this.container.hydration?.hydrateNew(this)
    this.container.recorders?.forEach(recorder => recorder.onCreate(this))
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
    if (!this.isUnused()) return
    stopTtl(this)
    this.setStatus('Active')
  }

  /** @internal */
  override onUnwatched(): GraphNode | undefined {
    if (this.status !== 'Active' || hasDependents(this)) return undefined
    this.setStatus('Stale')
    // A plugin or a ttl function may bring a new dependent, or destroy it.
    return this.isUnused() && startTtl(this, this.ttl) && this.isUnused() ? this : undefined
  }

  /** @internal */
  isUnused(): boolean {
    return this.status === 'Stale'
  }

  /** @internal */
  override hasCleanups(): boolean {
    return this.slots !== undefined || this.cancelTtl !== undefined
  }

  /** @internal */
  override onClose(): void {
    super.onClose()
    stopTtl(this)
    this.release()
  }

  /** @internal */
  unregister(): void {
    this.container.instances.remove(this, this.family, this.accessories?.path ?? this.args)
    this.template.scoping?.delete(this)
  }

  /** @internal Lets go of all that its evaluations have set up. */
  release(): void {
    this.promiseWatch?.end()
    this.slots?.releaseFrom(0)
    this.binding?.unwatch()
  }
}
