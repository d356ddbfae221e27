import type { Store, StoreStateType } from '../../store/index.js';
import type { PromiseState } from '../promises/promiseState.js';
import type { AtomGetters } from './AtomGetters.js';
import type { AtomConfig } from './definitions.js';
import type { AnyStore, AtomApiPromise, NoExports } from './generics.js';
import type { AnyExports, AnyParams, MixedGenerics, MixedResult, MixedState, PromiseGenerics, PromiseResult, StoreGenerics, StoreResult, ValueGenerics, ValueResult } from './inference.js';
import { IonTemplate } from './IonTemplate.js';
/** Defines a promise atom whose factory gets the getters before its params. */
export declare function ion<Data, Params extends import('./inference.js').AnyParams, Exports extends import('./inference.js').AnyExports>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('./inference.js').PromiseResult<Data, Exports>, config?: AtomConfig<PromiseState<Data>>): IonTemplate<import('./inference.js').PromiseGenerics<Data, Params, Exports>>;
export declare function ion<Data, Params extends import('./inference.js').AnyParams = [], Exports extends import('./inference.js').AnyExports = import('./generics.js').NoExports>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('./inference.js').PromiseResult<Data, Exports>, config?: AtomConfig<PromiseState<Data>>): IonTemplate<import('./inference.js').PromiseGenerics<Data, Params, Exports>>;
/** Defines an ion whose factory returns a promise at some times, and a plain value at others. */
export declare function ion<Result, Params extends import('./inference.js').AnyParams = []>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('./inference.js').MixedResult<Result>, config?: AtomConfig<import('./inference.js').MixedState<Result>>): IonTemplate<import('./inference.js').MixedGenerics<Result, Params>>;
/** Defines an atom whose factory gets the getters before its params, and returns a store. */
export declare function ion<S extends import('./generics.js').AnyStore, Params extends import('./inference.js').AnyParams = [], Exports extends import('./inference.js').AnyExports = import('./generics.js').NoExports, P extends AtomApiPromise = undefined>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('./inference.js').StoreResult<S, Exports, P>, config?: AtomConfig<StoreStateType<S>>): IonTemplate<import('./inference.js').StoreGenerics<S, Params, Exports, P>>;
/** Defines an atom that derives its state: its factory gets the getters before its params. */
export declare function ion<State, Params extends import('./inference.js').AnyParams = [], Exports extends import('./inference.js').AnyExports = import('./generics.js').NoExports, P extends AtomApiPromise = undefined>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('./inference.js').ValueResult<State, Exports, P>, config?: AtomConfig<State>): IonTemplate<import('./inference.js').ValueGenerics<State, Params, Exports, P>>;
/** Defines an ion with every type given by hand, its store's too. */
export declare function ion<State, Params extends import('./inference.js').AnyParams, Exports extends import('./inference.js').AnyExports, S extends Store<State>, P extends AtomApiPromise = undefined>(key: string, factory: (getters: AtomGetters, ...params: Params) => import('./inference.js').ValueResult<State, Exports, P>, config?: AtomConfig<State>): IonTemplate<import('./inference.js').StoreGenerics<S, Params, Exports, P>>;
