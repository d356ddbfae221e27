import { type Store } from '../store/Store.js';
import { type DehydrateOptions, type Snapshot } from './dehydrate.js';
import { type Override, type OverrideKey } from './overrides.js';
import type { ZeduxPlugin } from './plugins/ZeduxPlugin.js';
import type { SelectorCache } from './selectors/SelectorCache.js';
import { Selectors } from './selectors/Selectors.js';
import type { AnyContext, EcosystemConfig } from './types/config.js';
import type { AnyAtomInstance, AnyAtomTemplate, AtomInstanceType, AtomParamsType, AtomStateType, ParamlessTemplate } from './types/generics.js';
import type { AtomGettersBase, Selectable } from './types/getters.js';
import type { EcosystemGraphNode, EvaluationReason, GraphViewRecursive } from './types/graph.js';
/** An isolated world of atom instances and selector caches, with its overrides and hydration. */
export declare class Ecosystem<Context extends AnyContext = any> implements AtomGettersBase {
    readonly id: string;
    atomDefaults: EcosystemConfig['atomDefaults'];
    readonly complexParams: boolean | undefined;
    context: Context;
    destroyOnUnmount: boolean | undefined;
    flags: string[] | undefined;
    onReady: EcosystemConfig['onReady'];
    /** The overrides of keyed atoms that are in force, by key. */
    overrides: Record<string, AnyAtomTemplate>;
    readonly ssr: boolean | undefined;
    readonly selectors: Selectors;
    /** Makes an ecosystem without registering it. */
    constructor(config?: EcosystemConfig<Context>);
    /** The hydrated values that wait for their instances. */
    get hydration(): Snapshot | undefined;
    /** Carries the plugins' mods. Read it with an `effects` subscriber. */
    get modBus(): Store<undefined>;
    /** Returns an atom's state, creating the instance if need be. Adds no dependency. */
    get<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>): AtomStateType<A>;
    get<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): AtomStateType<A>;
    get<I extends AnyAtomInstance>(instance: I): AtomStateType<I>;
    /** Finds or creates an instance. Adds no dependency. */
    getInstance<A extends AnyAtomTemplate>(atom: A, params: AtomParamsType<A>): AtomInstanceType<A>;
    getInstance<A extends AnyAtomTemplate>(atom: ParamlessTemplate<A>): AtomInstanceType<A>;
    getInstance<I extends AnyAtomInstance>(instance: I, params?: []): I;
    /** Returns a selector's cached result. If there is no cache, runs it and makes none. */
    select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T;
    select<T, Args extends any[]>(cache: SelectorCache<T, Args>): T;
    /** Returns an instance if it exists. With no `params`, falls back on the first of `findAll`. */
    find<A extends AnyAtomTemplate>(atom: A, params?: AtomParamsType<A>): AtomInstanceType<A> | undefined;
    find<A extends AnyAtomTemplate = AnyAtomTemplate>(text: string, params?: []): AtomInstanceType<A> | undefined;
    /** Returns the instances by id: all, those of one atom, or those whose id contains some text. */
    findAll(filter?: AnyAtomTemplate | string): Record<string, AnyAtomInstance>;
    /** Calls `callback` and returns its result. Its writes land at once, and flush together. */
    batch<T>(callback: () => T): T;
    /** Adds overrides, and destroys the instances of their atoms. */
    addOverrides(overrides: readonly Override[]): void;
    /** Replaces all overrides, and destroys the instances of the old and the new ones' atoms. */
    setOverrides(overrides: readonly Override[]): void;
    /** Removes overrides, given as themselves or by key, and destroys the instances of their atoms. */
    removeOverrides(overrides: readonly (Override | OverrideKey)[]): void;
    /** Returns the states of the instances by id, for `hydrate`. */
    dehydrate(options?: DehydrateOptions): Snapshot;
    /** Gives instances their states: now if they exist and `retroactive`, or else on creation. */
    hydrate(snapshot: Snapshot, { retroactive }?: {
        retroactive?: boolean;
    }): void;
    /** Calls the plugin's `registerEcosystem`, and turns its mods on. */
    registerPlugin(plugin: ZeduxPlugin): void;
    /** Runs the plugin's cleanup, and withdraws its mods. */
    unregisterPlugin(plugin: ZeduxPlugin): void;
    /** Returns the reasons of the atom or selector that is evaluating, if one is. */
    why(): EvaluationReason[] | undefined;
    /** Describes the graph: as a list of nodes, or nested from its sources or from its leaves. */
    viewGraph(view?: 'flat'): Record<string, EcosystemGraphNode>;
    viewGraph(view: 'bottom-up' | 'top-down'): GraphViewRecursive;
    /** Destroys every instance and cache, and drops hydration. Overrides, plugins and context stay. */
    wipe(): void;
    /** Wipes, replaces the context if one is given, and calls `onReady` again. */
    reset(context?: Context): void;
    /** Wipes, removes plugins and unregisters. While a provider is mounted, it needs `force`. */
    destroy(force?: boolean): void;
}
