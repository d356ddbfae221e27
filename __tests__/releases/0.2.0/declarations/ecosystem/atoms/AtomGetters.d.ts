import type { PublicEcosystem } from '../nodes/Container.js';
import type { Selectable } from '../selectors/definitions.js';
import type { SelectorCache } from '../selectors/SelectorCache.js';
import type { AnyAtom, InstanceOf, ParamsArgument, ReadState, WithoutParams } from './reads.js';
/** The flags and the operation name of an edge. The flag 4 makes it static. */
export type GraphEdgeInfo = [flags: number, operation: string];
/** The three ways to read the graph. */
export interface AtomGettersBase {
    /** Returns an atom's state. The running atom or selector updates when it changes. */
    get<A extends import('./reads.js').AnyAtom>(atom: A, params: import('./reads.js').ParamsArgument<A>): import('./reads.js').ReadState<A>;
    get<A extends import('./reads.js').AnyAtom>(atom: import('./reads.js').WithoutParams<A>): import('./reads.js').ReadState<A>;
    /** Returns an instance. The running atom or selector keeps it alive, but ignores its state. */
    getInstance<A extends import('./reads.js').AnyAtom>(atom: A, params: import('./reads.js').ParamsArgument<A>, edgeInfo?: GraphEdgeInfo): import('./reads.js').InstanceOf<A>;
    getInstance<A extends import('./reads.js').AnyAtom>(atom: import('./reads.js').WithoutParams<A>): import('./reads.js').InstanceOf<A>;
    /** Returns a selector's result. The running atom or selector updates when it changes. */
    select<T, Args extends any[]>(selectable: Selectable<T, Args>, ...args: Args): T;
    select<T, Args extends any[]>(cache: SelectorCache<T, Args>): T;
}
/** What ions and selectors get as their first argument. */
export interface AtomGetters extends AtomGettersBase {
    ecosystem: import('../nodes/Container.js').PublicEcosystem;
}
declare module '../nodes/Container.js' {
    interface Published {
        getters: AtomGetters;
    }
}
