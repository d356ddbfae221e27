import type { Store, StoreStateType } from '../../store/index.js';
import type { PromiseState } from '../promiseState.js';
import type { AtomConfig } from '../types/atoms.js';
import type { AnyStore, AtomApiPromise, NoExports } from '../types/generics.js';
import type { AnyExports, QueryGenerics, QueryResult, StoreGenerics, StoreResult, ValueGenerics, ValueResult } from '../types/inference.js';
import { AtomTemplate } from './AtomTemplate.js';
type OrFactory<Result, Params extends unknown[]> = ((...params: Params) => Result) | Result;
/** Defines a query atom: its state follows the promise that the factory wraps in `api`. */
export declare function atom<Data, Params extends unknown[] = [], Exports extends AnyExports = NoExports>(key: string, factory: OrFactory<QueryResult<Data, Exports>, Params>, config?: AtomConfig<PromiseState<Data>>): AtomTemplate<QueryGenerics<Data, Params, Exports>>;
/** Defines an atom whose state lives in the store that its factory returns. */
export declare function atom<S extends AnyStore, Params extends unknown[] = [], Exports extends AnyExports = NoExports, P extends AtomApiPromise = undefined>(key: string, factory: OrFactory<StoreResult<S, Exports, P>, Params>, config?: AtomConfig<StoreStateType<S>>): AtomTemplate<StoreGenerics<S, Params, Exports, P>>;
/** Defines an atom from its state, or from a factory that is called with the atom's params. */
export declare function atom<State, Params extends unknown[] = [], Exports extends AnyExports = NoExports, P extends AtomApiPromise = undefined>(key: string, valueOrFactory: OrFactory<ValueResult<State, Exports, P>, Params>, config?: AtomConfig<State>): AtomTemplate<ValueGenerics<State, Params, Exports, P>>;
/** Defines an atom with every type given by hand, its store's too. */
export declare function atom<State, Params extends unknown[], Exports extends AnyExports, S extends Store<State>, P extends AtomApiPromise = undefined>(key: string, valueOrFactory: OrFactory<ValueResult<State, Exports, P>, Params>, config?: AtomConfig<State>): AtomTemplate<StoreGenerics<S, Params, Exports, P>>;
export {};
