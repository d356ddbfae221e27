import type { Settable } from '../../store/index.js';
import type { PromiseState } from '../promises/promiseState.js';
import type { AtomApi } from './AtomApi.js';
import type { AtomGetters } from './AtomGetters.js';
import type { AtomInstance } from './AtomInstance.js';
import type { AtomApiPromise, AtomGenerics } from './generics.js';
/** The options of `atom` and `ion`. */
export interface AtomConfig<State = any> {
    /** Turns the state into what `ecosystem.dehydrate` puts in a snapshot. */
    dehydrate?: (state: State) => any;
    /** Labels for `dehydrate`'s filters and the ecosystem's `flags` check. */
    flags?: string[];
    /** Turns a snapshot's value into state. */
    hydrate?: (dehydrated: any) => State;
    /** Leaves a new instance's hydration to its injectors that have `hydrate: true`. */
    manualHydration?: boolean;
    /** How many milliseconds an instance outlives its last dependent. Default: the ecosystem's `atomDefaults`, or for ever. */
    ttl?: number;
}
/** What an atom with the generics `G` may yield. */
type AtomResult<G extends AtomGenerics> = G['State'] | G['Store'] | AtomApi<{
    Exports: G['Exports'];
    Promise: AtomApiPromise;
    State: G['State'] | (G['State'] extends PromiseState<infer Data> ? Promise<Data> : never);
    Store: G['Store'] | undefined;
}>;
type SharedAtomResult<G extends AtomGenerics> = [AtomResult<G>][0];
export type { SharedAtomResult as AtomResult };
/** The factory of an atom. */
export type AtomStateFactory<G extends AtomGenerics> = (...params: G['Params']) => AtomResult<G>;
/** What defines an atom: its factory, or the result itself. */
export type AtomValueOrFactory<G extends AtomGenerics> = AtomStateFactory<G> | AtomResult<G>;
/** The factory of an ion. */
export type IonStateFactory<G extends AtomGenerics> = (getters: AtomGetters, ...params: G['Params']) => AtomResult<G>;
/** An instance's `setState`, with the instance's exports as its properties. */
export type ExportsInfusedSetter<State, Exports> = Exports & ((settable: Settable<State>, meta?: unknown) => State);
/** What `useAtomState` and `injectAtomState` return. */
export type StateHookTuple<State, Exports> = [State, ExportsInfusedSetter<State, Exports>];
/** An instance as its own factory sees it: without the parts that the factory is still making. */
export type PartialAtomInstance = Omit<AtomInstance<any, any>, 'api' | 'exports' | 'promise' | 'store'>;
