import type { Ecosystem } from '../Ecosystem.js';
import type { SelectorCache } from '../selectors/SelectorCache.js';
import type { AnyAtomInstance, AnyAtomTemplate, AtomInstanceType, AtomParamsType, AtomStateType, ParamlessTemplate } from './generics.js';
/** The flags and the operation name of an edge. The flag 4 makes it static. */
export type GraphEdgeInfo = [flags: number, operation: string];
/** The three ways to read the graph. */
export interface AtomGettersBase {
    /** Returns an atom's state. The running atom or selector updates when it changes. */
    get<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>): AtomStateType<A>;
    get<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): AtomStateType<A>;
    get<I extends AnyAtomInstance>(instance: I): AtomStateType<I>;
    /** Returns an instance. The running atom or selector keeps it alive, but ignores its state. */
    getInstance<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>, edgeInfo?: GraphEdgeInfo): AtomInstanceType<A>;
    getInstance<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): AtomInstanceType<A>;
    getInstance<I extends AnyAtomInstance>(instance: I, params?: [], edgeInfo?: GraphEdgeInfo): I;
    /** Returns a selector's result. The running atom or selector updates when it changes. */
    select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T;
    select<T, Args extends any[]>(cache: SelectorCache<T, Args>): T;
}
/** What ions and selectors get as their first argument. */
export interface AtomGetters extends AtomGettersBase {
    ecosystem: Ecosystem;
}
/** A function that derives a value from the graph. */
export type AtomSelector<T = any, Args extends any[] = []> = (getters: AtomGetters, ...args: Args) => T;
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
export type AnySelector = AtomSelectorOrConfig<any, any>;
export type AnySelectable = Selectable<any, any>;
export type AnySelectorCache = SelectorCache<any, any>;
