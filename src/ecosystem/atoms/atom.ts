import { DEV } from '../../graph/index.js'
import type { Store, StoreStateType } from '../../store/index.js'
import type { PromiseState } from '../promises/index.js'
import { AtomTemplate } from './AtomTemplate.js'
import type { AtomConfig } from './definitions.js'
import type { AnyStore, AtomApiPromise, AtomGenerics, NoExports } from './generics.js'
import type {
  AnyExports,
  AnyParams,
  MixedGenerics,
  MixedResult,
  MixedState,
  PromiseGenerics,
  PromiseResult,
  StoreGenerics,
  StoreResult,
  ValueGenerics,
  ValueResult,
} from './inference.js'
import { checkAtomConfig } from './mistakes.js'

type OrFactory<Result, Params extends unknown[]> = ((...params: Params) => Result) | Result

// The first signature gives a factory's params their types. It has no defaults, because with `[]`
// as one, a param that has no annotation would get the type `Params[0]`, which nobody can name.

/** Defines a promise atom: its state follows the promise that the factory wraps in `api`. */
export function atom<Data, Params extends AnyParams, Exports extends AnyExports>(
  key: string,
  factory: (...params: Params) => PromiseResult<Data, Exports>,
  config?: AtomConfig<PromiseState<Data>>,
): AtomTemplate<PromiseGenerics<Data, Params, Exports>>
export function atom<Data, Params extends AnyParams = [], Exports extends AnyExports = NoExports>(
  key: string,
  factory: OrFactory<PromiseResult<Data, Exports>, Params>,
  config?: AtomConfig<PromiseState<Data>>,
): AtomTemplate<PromiseGenerics<Data, Params, Exports>>
/** Defines an atom whose factory returns a promise at some times, and a plain value at others. */
export function atom<Result, Params extends AnyParams = []>(
  key: string,
  factory: (...params: Params) => MixedResult<Result>,
  config?: AtomConfig<MixedState<Result>>,
): AtomTemplate<MixedGenerics<Result, Params>>
/** Defines an atom whose state lives in the store that its factory returns. */
export function atom<
  S extends AnyStore,
  Params extends AnyParams = [],
  Exports extends AnyExports = NoExports,
  P extends AtomApiPromise = undefined,
>(
  key: string,
  factory: OrFactory<StoreResult<S, Exports, P>, Params>,
  config?: AtomConfig<StoreStateType<S>>,
): AtomTemplate<StoreGenerics<S, Params, Exports, P>>
/** Defines an atom from its state, or from a factory that is called with the atom's params. */
export function atom<
  State,
  Params extends AnyParams = [],
  Exports extends AnyExports = NoExports,
  P extends AtomApiPromise = undefined,
>(
  key: string,
  valueOrFactory: OrFactory<ValueResult<State, Exports, P>, Params>,
  config?: AtomConfig<State>,
): AtomTemplate<ValueGenerics<State, Params, Exports, P>>
/** Defines an atom with every type given by hand, its store's too. */
export function atom<
  State,
  Params extends AnyParams,
  Exports extends AnyExports,
  S extends Store<State>,
  P extends AtomApiPromise = undefined,
>(
  key: string,
  valueOrFactory: OrFactory<ValueResult<State, Exports, P>, Params>,
  config?: AtomConfig<State>,
): AtomTemplate<StoreGenerics<S, Params, Exports, P>>
export function atom(key: string, valueOrFactory: unknown, config?: AtomConfig): unknown {
  if (DEV && config) checkAtomConfig(key, config)
  return new AtomTemplate<AtomGenerics>(key, valueOrFactory, config)
}
