import type { Published } from '../nodes/Container.js';
import type { SelectorCache } from './SelectorCache.js';
/** A function that derives a value from the graph. */
export type AtomSelector<T = any, Args extends any[] = []> = (getters: Published['getters'], ...args: Args) => T;
/** A selector with options. */
export interface AtomSelectorConfig<T = any, Args extends any[] = []> {
    /** Whether `useAtomSelector` may keep the old args. Default: they are equal one by one. */
    argsComparator?: (newArgs: Args, oldArgs: Args) => boolean;
    /** The name in its caches' ids. Default: the function's. */
    name?: string;
    /** Whether the old result stays, so that no dependent updates. Default: `Object.is`. */
    resultsComparator?: (newResult: T, oldResult: T) => boolean;
    selector: AtomSelector<T, Args>;
}
/** A selector, with or without options. */
export type AtomSelectorOrConfig<T = any, Args extends any[] = []> = AtomSelector<T, Args> | AtomSelectorConfig<T, Args>;
/** A selector, or one of its caches. */
export type Selectable<T = any, Args extends any[] = []> = AtomSelectorOrConfig<T, Args> | SelectorCache<T, Args>;
/** A function that selects from an atom's state, as a hook or as an injector. */
export type InjectOrUseSelector<State, Params extends any[]> = Params extends [] ? <Derived = any>(selector: (state: State) => Derived) => Derived : <Derived = any>(params: Params, selector: (state: State) => Derived) => Derived;
type AnySelector = AtomSelectorOrConfig<any, any>;
type SharedAnySelector = [AnySelector][0];
export type { SharedAnySelector as AnySelector };
type AnySelectable = Selectable<any, any>;
type SharedAnySelectable = [AnySelectable][0];
export type { SharedAnySelectable as AnySelectable };
type AnySelectorCache = SelectorCache<any, any>;
type SharedAnySelectorCache = [AnySelectorCache][0];
export type { SharedAnySelectorCache as AnySelectorCache };
