import type { StoreStateType } from '../../store/index.js';
import { Store } from '../../store/Store.js';
import type { AtomInstanceTtl } from '../lifetime/ttl.js';
import type { AnyStore, AtomApiGenerics, AtomApiPromise, NoExports, Prettify } from './generics.js';
type Exports = AtomApiGenerics['Exports'];
type Merged<Old, New> = string extends keyof Old ? New : Prettify<Omit<Old, keyof New> & New>;
/** What a factory returns to give its atom exports, a promise or a ttl along with its state. */
export declare class AtomApi<G extends AtomApiGenerics> {
    static get $$typeof(): symbol;
    /** For type inference only. */
    readonly '~generics': G;
    /** The state, the store that holds it, or the promise of a promise atom. */
    value: G['State'] | NonNullable<G['Store']>;
    /** `value`, if that is a store. */
    store: G['Store'];
    exports: G['Exports'];
    promise: G['Promise'];
    ttl: AtomInstanceTtl | (() => AtomInstanceTtl) | undefined;
    constructor(value: AtomApi<G> | G['State'] | G['Store']);
    /** Merges `exports` into the exports, and returns this api. */
    addExports<Added extends Exports>(exports: Added): AtomApi<{
        Exports: Merged<G['Exports'], Added>;
        Promise: G['Promise'];
        State: G['State'];
        Store: G['Store'];
    }>;
    /** Replaces the exports, and returns this api. An instance keeps those of its first evaluation. */
    setExports<New extends Exports>(exports: New): AtomApi<{
        Exports: New;
        Promise: G['Promise'];
        State: G['State'];
        Store: G['Store'];
    }>;
    /** Sets the promise that components suspend on, and returns this api. */
    setPromise(): AtomApi<{
        Exports: G['Exports'];
        Promise: undefined;
        State: G['State'];
        Store: G['Store'];
    }>;
    setPromise<New extends AtomApiPromise = undefined>(promise?: New): AtomApi<{
        Exports: G['Exports'];
        Promise: New;
        State: G['State'];
        Store: G['Store'];
    }>;
    /** Sets the ttl, or a function that gives one each time it starts, and returns this api. */
    setTtl(ttl: AtomInstanceTtl | (() => AtomInstanceTtl)): this;
}
/** Wraps a state, a store or a promise in an `AtomApi`. Given an api, returns a copy of it. */
export declare function api<G extends AtomApiGenerics>(original: AtomApi<G>): AtomApi<G>;
export declare function api<S extends import('./generics.js').AnyStore>(store: S): AtomApi<{
    Exports: import('./generics.js').NoExports;
    Promise: undefined;
    State: StoreStateType<S>;
    Store: S;
}>;
export declare function api<State = undefined, E extends Exports = import('./generics.js').NoExports>(value?: State): AtomApi<{
    Exports: NoInfer<E>;
    Promise: undefined;
    State: State;
    Store: undefined;
}>;
export declare function api<State, E extends Exports = import('./generics.js').NoExports>(store: Store<State>): AtomApi<{
    Exports: NoInfer<E>;
    Promise: undefined;
    State: State;
    Store: Store<State>;
}>;
export {};
