import { type AnyStore } from '../ecosystem/atoms/generics.js';
import type { StoreStateType } from '../store/index.js';
import { Store } from '../store/Store.js';
/** The options of the injectors that make a store. */
export interface InjectStoreConfig {
    /** Starts from the hydrated value that waits for this instance, if there is one. */
    hydrate?: boolean;
    /** Whether a change in the store evaluates the atom again. Default: `true`. */
    subscribe?: boolean;
}
/** Returns the same store in every evaluation: the one that `factory` makes the first time. */
export declare function injectStore<S extends import('../ecosystem/atoms/generics.js').AnyStore>(factory: (hydration?: StoreStateType<import('../ecosystem/atoms/generics.js').AnyStore>) => S, config?: InjectStoreConfig): S;
/** Returns the same store in every evaluation, which starts with the given state. */
export declare function injectStore<State>(state: State | ((hydration?: State) => Store<State>), config?: InjectStoreConfig): Store<State>;
export declare function injectStore<State = undefined>(): Store<State>;
