import {
  api,
  type AnyAtomApi,
  type AnyAtomInstance,
  type AnyStore,
  type AtomApi,
  type NoExports,
} from '../ecosystem/atoms/index.js'
import { hashParams, haveDepsChanged, type InjectorDeps } from '../ecosystem/nodes/index.js'
import {
  promiseState,
  promiseStatusOf,
  PromiseWatch,
  type PromiseState,
} from '../ecosystem/promises/index.js'
import { DEV, isRunning, isThenable, recordOf } from '../graph/index.js'
import type { Untyped } from '../store/actionTypes.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import { createStore, type Store } from '../store/Store.js'
import { watchStore } from '../store/watchStore.js'
import { checkCall, STORE_OPTIONS } from './checkCall.js'
import { injectStoreOfKind, type InjectStoreConfig } from './injectStore.js'
import { evaluatingInstance, nextSlot } from './nextSlot.js'

/** The options of `injectPromise`. */
export interface InjectPromiseConfig<Data = Untyped> {
  /** Makes the state the bare data, instead of a `PromiseState`. */
  dataOnly?: boolean
  /** The data until the first success. */
  initialState?: Data
  /** With `false`, a hydrated result stands until `deps` change or the atom is invalidated. */
  runOnHydrate?: boolean
  /** Runs the factory again when the atom is invalidated. */
  runOnInvalidate?: boolean
}

type Config<Data> = InjectPromiseConfig<Data> & InjectStoreConfig
type Factory<Data> = (controller: AbortController) => Promise<Data>
type PromiseApi<Data, State> = AtomApi<{
  Exports: NoExports
  Promise: Promise<Data>
  State: State
  Store: Store<State>
}>

/** @internal The operation of an invalidation that runs a factory again if its promise has rejected. */
export const RETRY = 'retryFailed'

/** @internal Whether an `injectPromise` of `instance` has rejected. */
export function hasRejected({ slots }: AnyAtomInstance): boolean {
  return !!slots?.list.some(
    ({ current, kind }) => kind === 'injectPromise' && (current as Run | undefined)?.watch?.failure,
  )
}

/** The latest run of a factory. One that hydration has stood in for has only a promise. */
interface Run {
  deps: InjectorDeps
  readonly promise: PromiseLike<unknown>
  readonly controller?: AbortController
  readonly watch?: PromiseWatch
}

/**
 * Runs `factory` now and whenever `deps` change, and returns an api with its promise and a store
 * that follows it. A run that is replaced or destroyed is aborted.
 */
export function injectPromise<Data>(
  factory: Factory<Data>,
  deps: InjectorDeps,
  config: Config<Data> & { dataOnly: true },
): PromiseApi<Data, Data>
export function injectPromise<Data>(
  factory: Factory<Data>,
  deps?: InjectorDeps,
  config?: Config<Data>,
): PromiseApi<Data, PromiseState<Data>>
export function injectPromise(
  factory: Factory<unknown>,
  deps?: InjectorDeps,
  config: Config<unknown> = {},
): AnyAtomApi {
  const instance = evaluatingInstance()
  const slot = nextSlot<Run>('injectPromise', instance)
  const store = injectStoreOfKind('injectStore', makeStore, config, config)
  const last = slot.current
  if (DEV) {
    checkCall(instance, 'injectPromise', deps, config, {
      ...STORE_OPTIONS,
      dataOnly: 'boolean',
      initialState: 'any',
      runOnHydrate: 'boolean',
      runOnInvalidate: 'boolean',
    })
  }

  if (last === undefined) {
    const unwatch = watchStore(store, state => overrule(instance, slot.current, state, config))
    slot.release = () => {
      unwatch()
      abort(slot.current, 'destroyed')
    }
    slot.current = runFirst(instance, factory, deps, store, config)
  } else if (haveDepsChanged(last.deps, deps) || isInvalidated(instance, last, config)) {
    const next = (slot.current = run(instance, factory, deps, store, config, last))
    if (next !== last) {
      abort(last, 'updated')
      if (!config.dataOnly) store.setState(promiseState('loading', store.getState()))
    }
  }
  return api(store).setPromise(slot.current!.promise as Promise<unknown>)
}

function makeStore({ dataOnly, initialState }: Config<unknown>, hydration: unknown): AnyStore {
  const isUsable = hydration !== undefined && (dataOnly || promiseStatusOf(hydration) !== 'loading')
  if (isUsable) return createStore(null, hydration)
  return createStore(
    null,
    dataOnly ? initialState : promiseState('loading', { data: initialState }),
  )
}

function runFirst(
  instance: AnyAtomInstance,
  factory: Factory<unknown>,
  deps: InjectorDeps,
  store: AnyStore,
  config: Config<unknown>,
): Run {
  const state = store.getState()
  const hasResult = isResult(instance, state, config)

  const first =
    hasResult && config.runOnHydrate === false
      ? { deps, promise: resolved(config.dataOnly ? state : state.data) }
      : run(instance, factory, deps, store, config, undefined)

  if (hasResult) instance.container.hydration?.answered.add(first.promise)
  else if (!config.dataOnly && !state.isLoading) store.setState(promiseState('loading', state))
  return first
}

function resolved(data: unknown): Promise<unknown> {
  const promise = Promise.resolve(data)
  if (!isThenable(data)) recordOf(promise).settle('resolved', data)
  return promise
}

/** A write to the store is newer than the run, and decides whether the run's readers wait or throw. */
function overrule(
  instance: AnyAtomInstance,
  run: Run | undefined,
  state: unknown,
  config: Config<unknown>,
): void {
  if (!run || isRunning(instance) || run.watch?.isDelivering) return
  const { container, promiseWatch } = instance
  const { applyingAt, applyingTo } = container.hydration ?? {}

  for (const watch of [run.watch, promiseWatch]) {
    if (watch?.promise !== run.promise) continue
    if (applyingTo !== instance) watch.overrule(state)
    else if (isResult(instance, state, config)) watch.answer(applyingAt!)
  }
}

function isResult(instance: AnyAtomInstance, state: unknown, config: Config<unknown>): boolean {
  return config.dataOnly
    ? !isInitial(instance, state, config.initialState)
    : promiseStatusOf(state) === 'success'
}

/** Bare data that was dehydrated while loading is a copy of the initial state. */
function isInitial({ container }: AnyAtomInstance, data: unknown, initial: unknown): boolean {
  if (Object.is(data, initial)) return true
  if (typeof initial !== 'object' || initial === null) return false
  try {
    return hashParams(container, [data]) === hashParams(container, [initial])
  } catch {
    // Only circular data has no hash.
    return false
  }
}

function run(
  instance: AnyAtomInstance,
  factory: Factory<unknown>,
  deps: InjectorDeps,
  store: AnyStore,
  { dataOnly }: Config<unknown>,
  last: Run | undefined,
): Run {
  const controller = new AbortController()
  const promise: unknown = factory(controller)
  if (!isThenable(promise)) {
    throw new TypeError(
      `In atom "${instance.id}", injectPromise expected callback to return a promise. Received ${detailedTypeof(promise)}`,
    )
  }
  if (promise === last?.promise) return Object.assign(last, { deps })

  const watch = new PromiseWatch(instance, promise, (status, outcome) => {
    if (status === 'success') {
      store.setState(() => (dataOnly ? outcome : promiseState(status, { data: outcome })))
    } else if (!dataOnly) {
      store.setState(promiseState(status, { ...store.getState(), error: outcome }))
    }
  })
  return { controller, deps, promise, watch }
}

function isInvalidated(instance: AnyAtomInstance, last: Run, config: Config<unknown>): boolean {
  const takesAny = config.runOnInvalidate || last.controller === undefined
  if (!takesAny && !last.watch?.failure) return false
  return instance.nextReasons.some(
    ({ operation, type }) => type === 'cache invalidated' && (takesAny || operation === RETRY),
  )
}

function abort(run: Run | undefined, reason: string): void {
  run?.watch?.end()
  run?.controller?.abort(reason)
}
