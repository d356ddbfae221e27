import { DEV } from '../../graph/index.js'
import type { Store, StoreStateType } from '../../store/index.js'
import type { PromiseState } from '../promises/index.js'
import type { AtomGetters } from './AtomGetters.js'
import type { AtomConfig, IonStateFactory } from './definitions.js'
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
import { IonTemplate } from './IonTemplate.js'
import { checkAtomConfig } from './mistakes.js'

// These signatures mirror those of `atom`.

/** Defines a promise atom whose factory gets the getters before its params. */
export function ion<Data, Params extends AnyParams, Exports extends AnyExports>(
  key: string,
  factory: (getters: AtomGetters, ...params: Params) => PromiseResult<Data, Exports>,
  config?: AtomConfig<PromiseState<Data>>,
): IonTemplate<PromiseGenerics<Data, Params, Exports>>
export function ion<Data, Params extends AnyParams = [], Exports extends AnyExports = NoExports>(
  key: string,
  factory: (getters: AtomGetters, ...params: Params) => PromiseResult<Data, Exports>,
  config?: AtomConfig<PromiseState<Data>>,
): IonTemplate<PromiseGenerics<Data, Params, Exports>>
/** Defines an ion whose factory returns a promise at some times, and a plain value at others. */
export function ion<Result, Params extends AnyParams = []>(
  key: string,
  factory: (getters: AtomGetters, ...params: Params) => MixedResult<Result>,
  config?: AtomConfig<MixedState<Result>>,
): IonTemplate<MixedGenerics<Result, Params>>
/** Defines an atom whose factory gets the getters before its params, and returns a store. */
export function ion<
  S extends AnyStore,
  Params extends AnyParams = [],
  Exports extends AnyExports = NoExports,
  P extends AtomApiPromise = undefined,
>(
  key: string,
  factory: (getters: AtomGetters, ...params: Params) => StoreResult<S, Exports, P>,
  config?: AtomConfig<StoreStateType<S>>,
): IonTemplate<StoreGenerics<S, Params, Exports, P>>
/** Defines an atom that derives its state: its factory gets the getters before its params. */
export function ion<
  State,
  Params extends AnyParams = [],
  Exports extends AnyExports = NoExports,
  P extends AtomApiPromise = undefined,
>(
  key: string,
  factory: (getters: AtomGetters, ...params: Params) => ValueResult<State, Exports, P>,
  config?: AtomConfig<State>,
): IonTemplate<ValueGenerics<State, Params, Exports, P>>
/** Defines an ion with every type given by hand, its store's too. */
export function ion<
  State,
  Params extends AnyParams,
  Exports extends AnyExports,
  S extends Store<State>,
  P extends AtomApiPromise = undefined,
>(
  key: string,
  factory: (getters: AtomGetters, ...params: Params) => ValueResult<State, Exports, P>,
  config?: AtomConfig<State>,
): IonTemplate<StoreGenerics<S, Params, Exports, P>>
export function ion(
  key: string,
  factory: IonStateFactory<AtomGenerics>,
  config?: AtomConfig,
): unknown {
  if (DEV && config) checkAtomConfig(key, config)
  return new IonTemplate(key, factory, config)
}
