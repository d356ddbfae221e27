import { type AtomApi } from '../ecosystem/atoms/AtomApi.js';
import { type NoExports } from '../ecosystem/atoms/generics.js';
import { type InjectorDeps } from '../ecosystem/nodes/haveDepsChanged.js';
import { type PromiseState } from '../ecosystem/promises/promiseState.js';
import type { Untyped } from '../store/actionTypes.js';
import { type Store } from '../store/Store.js';
import { type InjectStoreConfig } from './injectStore.js';
/** The options of `injectPromise`. */
export interface InjectPromiseConfig<Data = import('../store/actionTypes.js').Untyped> {
    /** Makes the state the bare data, instead of a `PromiseState`. */
    dataOnly?: boolean;
    /** The data until the first success. */
    initialState?: Data;
    /** With `false`, a hydrated result stands until `deps` change or the atom is invalidated. */
    runOnHydrate?: boolean;
    /** Runs the factory again when the atom is invalidated. */
    runOnInvalidate?: boolean;
}
type Config<Data> = InjectPromiseConfig<Data> & InjectStoreConfig;
type Factory<Data> = (controller: AbortController) => Promise<Data>;
type PromiseApi<Data, State> = AtomApi<{
    Exports: import('../ecosystem/atoms/generics.js').NoExports;
    Promise: Promise<Data>;
    State: State;
    Store: Store<State>;
}>;
/**
 * Runs `factory` now and whenever `deps` change, and returns an api with its promise and a store
 * that follows it. A run that is replaced or destroyed is aborted.
 */
export declare function injectPromise<Data>(factory: Factory<Data>, deps: InjectorDeps, config: Config<Data> & {
    dataOnly: true;
}): PromiseApi<Data, Data>;
export declare function injectPromise<Data>(factory: Factory<Data>, deps?: InjectorDeps, config?: Config<Data>): PromiseApi<Data, PromiseState<Data>>;
export {};
