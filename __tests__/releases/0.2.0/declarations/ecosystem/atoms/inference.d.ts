import type { Store, StoreStateType } from '../../store/index.js';
import type { PromiseState } from '../promises/promiseState.js';
import type { AtomApi } from './AtomApi.js';
import type { AnyStore, AtomApiGenerics, AtomApiPromise, Prettify } from './generics.js';
type AnyExports = AtomApiGenerics['Exports'];
type SharedAnyExports = [AnyExports][0];
export type { SharedAnyExports as AnyExports };
/** A factory's param that has no annotation is `any`. */
type AnyParams = any[];
type SharedAnyParams = [AnyParams][0];
export type { SharedAnyParams as AnyParams };
type PromiseResult<Data, Exports extends AnyExports> = AtomApi<{
    Exports: Exports;
    Promise: AtomApiPromise;
    State: Promise<Data>;
    Store: undefined;
}>;
type SharedPromiseResult<Data, Exports extends AnyExports> = [PromiseResult<Data, Exports>][0];
export type { SharedPromiseResult as PromiseResult };
type StoreResult<S extends import('./generics.js').AnyStore, Exports extends AnyExports, P extends AtomApiPromise> = S | AtomApi<{
    Exports: Exports;
    Promise: P;
    State: AtomApiGenerics['State'];
    Store: S;
}>;
type SharedStoreResult<S extends import('./generics.js').AnyStore, Exports extends AnyExports, P extends AtomApiPromise> = [StoreResult<S, Exports, P>][0];
export type { SharedStoreResult as StoreResult };
type ValueResult<State, Exports extends AnyExports, P extends AtomApiPromise> = AtomApi<{
    Exports: Exports;
    Promise: P;
    State: State;
    Store: import('./generics.js').AnyStore | undefined;
}> | Store<NoInfer<State>> | State;
type SharedValueResult<State, Exports extends AnyExports, P extends AtomApiPromise> = [ValueResult<State, Exports, P>][0];
export type { SharedValueResult as ValueResult };
/** `Result`, if it is a promise in some evaluations and a plain value in others. */
type MixedResult<Result> = Result & (unknown extends Result ? never : [PromisedIn<Result>] extends [never] ? never : unknown);
type SharedMixedResult<Result> = [MixedResult<Result>][0];
export type { SharedMixedResult as MixedResult };
/** The state that `Result` gives an atom. */
type MixedState<Result> = Result extends AtomApi<infer G> ? Followed<G['State']> : Result;
type SharedMixedState<Result> = [MixedState<Result>][0];
export type { SharedMixedState as MixedState };
type Followed<Value> = Value extends Promise<infer Data> ? PromiseState<Data> : Value;
/** The promises that `Result` wraps in an api. */
type PromisedIn<Result> = Result extends AtomApi<infer G> ? unknown extends G['State'] ? never : Extract<G['State'], Promise<unknown>> : never;
type ExportsIn<Result> = Result extends AtomApi<infer G> ? G['Exports'] : never;
type PromiseIn<Result> = Result extends AtomApi<infer G> ? G['Promise'] : undefined;
type PromiseGenerics<Data, Params, Exports> = ValueGenerics<PromiseState<Data>, Params, Exports, Promise<Data>>;
type SharedPromiseGenerics<Data, Params, Exports> = [PromiseGenerics<Data, Params, Exports>][0];
export type { SharedPromiseGenerics as PromiseGenerics };
type MixedGenerics<Result, Params> = ValueGenerics<MixedState<Result>, Params, ExportsIn<Result>, PromisedIn<Result> | PromiseIn<Result>>;
type SharedMixedGenerics<Result, Params> = [MixedGenerics<Result, Params>][0];
export type { SharedMixedGenerics as MixedGenerics };
type StoreGenerics<S extends import('./generics.js').AnyStore, Params, Exports, P> = Generics<StoreStateType<S>, Params, Exports, S, P>;
type SharedStoreGenerics<S extends import('./generics.js').AnyStore, Params, Exports, P> = [StoreGenerics<S, Params, Exports, P>][0];
export type { SharedStoreGenerics as StoreGenerics };
type ValueGenerics<State, Params, Exports, P> = Generics<State, Params, Exports, Store<State>, P>;
type SharedValueGenerics<State, Params, Exports, P> = [ValueGenerics<State, Params, Exports, P>][0];
export type { SharedValueGenerics as ValueGenerics };
type Generics<State, Params, Exports, S, P> = Prettify<{
    State: State;
    Params: Params;
    Exports: Exports;
    Store: S;
    Promise: P;
}>;
export {};
