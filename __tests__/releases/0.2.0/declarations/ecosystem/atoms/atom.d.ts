import type { Store, StoreStateType } from '../../store/index.js';
import type { PromiseState } from '../promises/promiseState.js';
import { AtomTemplate } from './AtomTemplate.js';
import type { AtomConfig } from './definitions.js';
import type { AnyStore, AtomApiPromise, NoExports } from './generics.js';
import type { AnyExports, AnyParams, MixedGenerics, MixedResult, MixedState, PromiseGenerics, PromiseResult, StoreGenerics, StoreResult, ValueGenerics, ValueResult } from './inference.js';
type OrFactory<Result, Params extends unknown[]> = ((...params: Params) => Result) | Result;
/** Defines a promise atom: its state follows the promise that the factory wraps in `api`. */
export declare function atom<Data, Params extends import('./inference.js').AnyParams, Exports extends import('./inference.js').AnyExports>(key: string, factory: (...params: Params) => import('./inference.js').PromiseResult<Data, Exports>, config?: AtomConfig<PromiseState<Data>>): AtomTemplate<import('./inference.js').PromiseGenerics<Data, Params, Exports>>;
export declare function atom<Data, Params extends import('./inference.js').AnyParams = [], Exports extends import('./inference.js').AnyExports = import('./generics.js').NoExports>(key: string, factory: OrFactory<import('./inference.js').PromiseResult<Data, Exports>, Params>, config?: AtomConfig<PromiseState<Data>>): AtomTemplate<import('./inference.js').PromiseGenerics<Data, Params, Exports>>;
/** Defines an atom whose factory returns a promise at some times, and a plain value at others. */
export declare function atom<Result, Params extends import('./inference.js').AnyParams = []>(key: string, factory: (...params: Params) => import('./inference.js').MixedResult<Result>, config?: AtomConfig<import('./inference.js').MixedState<Result>>): AtomTemplate<import('./inference.js').MixedGenerics<Result, Params>>;
/** Defines an atom whose state lives in the store that its factory returns. */
export declare function atom<S extends import('./generics.js').AnyStore, Params extends import('./inference.js').AnyParams = [], Exports extends import('./inference.js').AnyExports = import('./generics.js').NoExports, P extends AtomApiPromise = undefined>(key: string, factory: OrFactory<import('./inference.js').StoreResult<S, Exports, P>, Params>, config?: AtomConfig<StoreStateType<S>>): AtomTemplate<import('./inference.js').StoreGenerics<S, Params, Exports, P>>;
/** Defines an atom from its state, or from a factory that is called with the atom's params. */
export declare function atom<State, Params extends import('./inference.js').AnyParams = [], Exports extends import('./inference.js').AnyExports = import('./generics.js').NoExports, P extends AtomApiPromise = undefined>(key: string, valueOrFactory: OrFactory<import('./inference.js').ValueResult<State, Exports, P>, Params>, config?: AtomConfig<State>): AtomTemplate<import('./inference.js').ValueGenerics<State, Params, Exports, P>>;
/** Defines an atom with every type given by hand, its store's too. */
export declare function atom<State, Params extends import('./inference.js').AnyParams, Exports extends import('./inference.js').AnyExports, S extends Store<State>, P extends AtomApiPromise = undefined>(key: string, valueOrFactory: OrFactory<import('./inference.js').ValueResult<State, Exports, P>, Params>, config?: AtomConfig<State>): AtomTemplate<import('./inference.js').StoreGenerics<S, Params, Exports, P>>;
export {};
