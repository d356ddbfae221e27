import { type Store } from '../store/Store.js';
import { type AnyAtom } from './atoms/reads.js';
import { type AnyAtomInstance } from './atoms/generics.js';
import { type AnyAtomTemplate } from './atoms/generics.js';
import { type AtomGettersBase } from './atoms/AtomGetters.js';
import { type AtomInstanceType } from './atoms/generics.js';
import { type AtomParamsType } from './atoms/generics.js';
import { type InstanceOf } from './atoms/reads.js';
import { type ParamsArgument } from './atoms/reads.js';
import { type ReadState } from './atoms/reads.js';
import { type WithoutParams } from './atoms/reads.js';
import { type EcosystemGraphNode } from './inspection/viewGraph.js';
import { type GraphViewRecursive } from './inspection/viewGraph.js';
import { type ZeduxPlugin } from './inspection/ZeduxPlugin.js';
import { type FunctionOverride } from './lifetime/overrides.js';
import { type OverrideKey } from './lifetime/overrides.js';
import { type EvaluationReason } from './nodes/EvaluationReason.js';
import { type MaybeCleanup } from './nodes/cleanUp.js';
import { Selectors } from './selectors/Selectors.js';
import { type Selectable } from './selectors/definitions.js';
import { type SelectorCache } from './selectors/SelectorCache.js';
import { type DehydrateOptions } from './snapshots/dehydrate.js';
import { type Snapshot } from './snapshots/dehydrate.js';
declare module './nodes/Container.js' {
    interface Published {
        ecosystem: Ecosystem;
    }
}
/** A template, or what `override` of `ionium/functions` returns. */
type Override = AnyAtomTemplate | import('./lifetime/overrides.js').FunctionOverride;
type SharedOverride = [Override][0];
export type { SharedOverride as Override };
type AnyContext = Record<string, any> | undefined;
type SharedAnyContext = [AnyContext][0];
export type { SharedAnyContext as AnyContext };
/** The options of an ecosystem. Each is readable as a field of it. */
export interface EcosystemConfig<Context extends AnyContext = any> {
    /** What applies to atoms that do not say otherwise. */
    atomDefaults?: {
        ttl?: number;
    };
    /** Hashes functions and class instances in params by reference, instead of as JSON would. */
    complexParams?: boolean;
    /** Any object that atoms should be able to reach, as `ecosystem.context`. */
    context?: Context;
    /** Destroys the ecosystem when its last provider unmounts. */
    destroyOnUnmount?: boolean;
    /** The atom flags that are allowed. Creating an atom with any other logs an error. */
    flags?: string[];
    id?: string;
    /** Called on creation and after each reset. May return a cleanup, which the next wipe runs. */
    onReady?: (ecosystem: Ecosystem<Context>, previousContext?: Context) => MaybeCleanup;
    /** Templates that run in place of those with the same keys. */
    overrides?: readonly Override[];
    /** For one server request: no effect runs, and the ecosystem is not registered. */
    ssr?: boolean;
}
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
    get<A extends import('./atoms/reads.js').AnyAtom>(atom: A, params: import('./atoms/reads.js').ParamsArgument<A>): import('./atoms/reads.js').ReadState<A>;
    get<A extends import('./atoms/reads.js').AnyAtom>(atom: import('./atoms/reads.js').WithoutParams<A>): import('./atoms/reads.js').ReadState<A>;
    /** Finds or creates an instance. Adds no dependency. */
    getInstance<A extends import('./atoms/reads.js').AnyAtom>(atom: A, params: import('./atoms/reads.js').ParamsArgument<A>): import('./atoms/reads.js').InstanceOf<A>;
    getInstance<A extends import('./atoms/reads.js').AnyAtom>(atom: import('./atoms/reads.js').WithoutParams<A>): import('./atoms/reads.js').InstanceOf<A>;
    /** Returns a selector's cached result. If there is no cache, runs it and makes none. */
    select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T;
    select<T, Args extends any[]>(cache: SelectorCache<T, Args>): T;
    /** Returns an instance if it exists. With no `params`, falls back on the first of `findAll`. */
    find<A extends AnyAtomTemplate = AnyAtomTemplate>(atomOrText: A | string, params?: AtomParamsType<A> | []): AtomInstanceType<A> | undefined;
    /** Returns the instances by id: all, those of one atom, or those whose id contains some text. */
    findAll(filter?: AnyAtomTemplate | string): Record<string, AnyAtomInstance>;
    /** Calls `callback` and returns its result. Its writes land at once, and flush together. */
    batch<T>(callback: () => T): T;
    /** Adds overrides, and destroys the instances of their atoms. */
    addOverrides(overrides: readonly Override[]): void;
    /** Replaces all overrides, and destroys the instances of the old and the new ones' atoms. */
    setOverrides(overrides: readonly Override[]): void;
    /** Removes overrides, given as themselves or by key, and destroys the instances of their atoms. */
    removeOverrides(overrides: readonly (Override | import('./lifetime/overrides.js').OverrideKey)[]): void;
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
