import type { Store, StoreStateType } from '../../store/index.js';
import type { PromiseState } from '../promiseState.js';
import type { AtomConfig } from '../types/atoms.js';
import type { AnyStore, AtomApiPromise, NoExports } from '../types/generics.js';
import type { AtomGetters } from '../types/getters.js';
import type { AnyExports, QueryGenerics, QueryResult, StoreGenerics, StoreResult, ValueGenerics, ValueResult } from '../types/inference.js';
import { IonTemplate } from './IonTemplate.js';
/** Defines a query atom whose factory gets the getters before its params. */
export declare function ion<Data, Params extends unknown[] = [], Exports extends AnyExports = NoExports>(key: string, factory: (getters: AtomGetters, ...params: Params) => QueryResult<Data, Exports>, config?: AtomConfig<PromiseState<Data>>): IonTemplate<QueryGenerics<Data, Params, Exports>>;
/** Defines an atom whose factory gets the getters before its params, and returns a store. */
export declare function ion<S extends AnyStore, Params extends unknown[] = [], Exports extends AnyExports = NoExports, P extends AtomApiPromise = undefined>(key: string, factory: (getters: AtomGetters, ...params: Params) => StoreResult<S, Exports, P>, config?: AtomConfig<StoreStateType<S>>): IonTemplate<StoreGenerics<S, Params, Exports, P>>;
/** Defines an atom that derives its state: its factory gets the getters before its params. */
export declare function ion<State, Params extends unknown[] = [], Exports extends AnyExports = NoExports, P extends AtomApiPromise = undefined>(key: string, factory: (getters: AtomGetters, ...params: Params) => ValueResult<State, Exports, P>, config?: AtomConfig<State>): IonTemplate<ValueGenerics<State, Params, Exports, P>>;
/** Defines an ion with every type given by hand, its store's too. */
export declare function ion<State, Params extends unknown[], Exports extends AnyExports, S extends Store<State>, P extends AtomApiPromise = undefined>(key: string, factory: (getters: AtomGetters, ...params: Params) => ValueResult<State, Exports, P>, config?: AtomConfig<State>): IonTemplate<StoreGenerics<S, Params, Exports, P>>;
