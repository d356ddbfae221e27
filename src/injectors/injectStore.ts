import { evaluateOnChange, type AnyAtomInstance, type AnyStore } from '../ecosystem/atoms/index.js'
import { DEV } from '../graph/index.js'
import { detailedTypeof } from '../store/detailedTypeof.js'
import type { StoreStateType } from '../store/index.js'
import { is } from '../store/is.js'
import { createStore, Store } from '../store/Store.js'
import { checkCall, STORE_OPTIONS } from './checkCall.js'
import { evaluatingInstance, nextSlot } from './nextSlot.js'

/** The options of the injectors that make a store. */
export interface InjectStoreConfig {
  /** Starts from the hydrated value that waits for this instance, if there is one. */
  hydrate?: boolean
  /** Whether a change in the store evaluates the atom again. Default: `true`. */
  subscribe?: boolean
}

/** Returns the same store in every evaluation: the one that `factory` makes the first time. */
export function injectStore<S extends AnyStore>(
  factory: (hydration?: StoreStateType<AnyStore>) => S,
  config?: InjectStoreConfig,
): S
/** Returns the same store in every evaluation, which starts with the given state. */
export function injectStore<State>(
  state: State | ((hydration?: State) => Store<State>),
  config?: InjectStoreConfig,
): Store<State>
export function injectStore<State = undefined>(): Store<State>
export function injectStore(stateOrFactory?: unknown, config?: InjectStoreConfig): AnyStore {
  if (DEV && config !== undefined)
    checkCall(evaluatingInstance(), 'injectStore', undefined, config, STORE_OPTIONS)
  return injectStoreOfKind('injectStore', makeStore, stateOrFactory, config)
}

/** @internal What every store injector does. It calls `make` once, with any hydration. */
export function injectStoreOfKind<S extends AnyStore, Seed>(
  kind: string,
  make: (seed: Seed, hydration: unknown) => S,
  seed: Seed,
  config: InjectStoreConfig | undefined,
): S {
  const instance = evaluatingInstance()
  const slot = nextSlot<S>(kind, instance)
  const store = (slot.current ??= checked(
    instance,
    make(seed, config?.hydrate ? instance.container.hydration?.peek(instance) : undefined),
  ))

  if (config?.subscribe ?? true) {
    slot.release ??= evaluateOnChange(instance, store, kind)
  } else {
    slot.release?.()
    slot.release = undefined
  }
  return store
}

function makeStore(stateOrFactory: unknown, hydration: unknown): AnyStore {
  if (typeof stateOrFactory === 'function') return stateOrFactory(hydration)
  return createStore(null, hydration === undefined ? stateOrFactory : hydration)
}

function checked<S>({ id }: AnyAtomInstance, store: S): S {
  if (is(store, Store)) return store
  throw new TypeError(
    `Atom "${id}" gave injectStore a function, which must return a store. Received ${detailedTypeof(store)}`,
  )
}
