import type { Observable, Settable } from '../../store/index.js';
import type { AtomApi } from '../atoms/AtomApi.js';
import type { AtomInstance } from '../atoms/AtomInstance.js';
import type { PromiseState } from '../promiseState.js';
import type { AnyAtomInstance, AnyAtomTemplate, AtomApiPromise, AtomExportsType, AtomGenerics, AtomStateType } from './generics.js';
import type { AtomGetters } from './getters.js';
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
    /** How many milliseconds an instance outlives its last dependent. Default: for ever. */
    ttl?: number;
}
/** How long an instance outlives its last dependent: in milliseconds, or until something happens. */
export type AtomInstanceTtl = number | Promise<any> | Observable<any>;
/** Where an instance is in its life. `Stale` means that its last dependent has left. */
export type LifecycleStatus = 'Initializing' | 'Active' | 'Stale' | 'Destroyed';
/** What an atom with the generics `G` may yield. */
export type AtomResult<G extends AtomGenerics> = G['State'] | G['Store'] | AtomApi<{
    Exports: G['Exports'];
    Promise: AtomApiPromise;
    State: G['State'] | (G['State'] extends PromiseState<infer Data> ? Promise<Data> : never);
    Store: G['Store'] | undefined;
}>;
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
/** Undoes a subscription or an effect. */
export type Cleanup = () => void;
/** What a callback that may have something to undo returns. */
export type MaybeCleanup = Cleanup | void;
/** The `StateHookTuple` of a template or an instance. */
export type StateTupleOf<A extends AnyAtomTemplate | AnyAtomInstance> = StateHookTuple<AtomStateType<A>, AtomExportsType<A>>;
