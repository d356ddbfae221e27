import type { Store, StoreStateType } from '../../store/index.js';
import type { AtomApi } from '../atoms/AtomApi.js';
import type { PromiseState } from '../promiseState.js';
import type { AnyStore, AtomApiGenerics, AtomApiPromise, Prettify } from './generics.js';
export type AnyExports = AtomApiGenerics['Exports'];
export type QueryResult<Data, Exports extends AnyExports> = AtomApi<{
    Exports: Exports;
    Promise: AtomApiPromise;
    State: Promise<Data>;
    Store: undefined;
}>;
export type StoreResult<S extends AnyStore, Exports extends AnyExports, P extends AtomApiPromise> = S | AtomApi<{
    Exports: Exports;
    Promise: P;
    State: AtomApiGenerics['State'];
    Store: S;
}>;
export type ValueResult<State, Exports extends AnyExports, P extends AtomApiPromise> = AtomApi<{
    Exports: Exports;
    Promise: P;
    State: State;
    Store: AnyStore | undefined;
}> | Store<NoInfer<State>> | State;
type Generics<State, Params, Exports, S, P> = Prettify<{
    State: State;
    Params: Params;
    Exports: Exports;
    Store: S;
    Promise: P;
}>;
export type QueryGenerics<Data, Params, Exports> = ValueGenerics<PromiseState<Data>, Params, Exports, Promise<Data>>;
export type StoreGenerics<S extends AnyStore, Params, Exports, P> = Generics<StoreStateType<S>, Params, Exports, S, P>;
export type ValueGenerics<State, Params, Exports, P> = Generics<State, Params, Exports, Store<State>, P>;
export {};
