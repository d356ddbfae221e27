import type { ActionChain } from '../../store/index.js';
/** What happened to the source of a reason. */
export type EvaluationType = 'cache invalidated' | 'node destroyed' | 'promise changed' | 'state changed';
/** What kind of thing the source of a reason is. */
export type EvaluationSourceType = 'Atom' | 'AtomSelector' | 'External' | 'Injector' | 'Store';
/** One cause of an evaluation. */
export interface EvaluationReason<State = any> {
    action?: ActionChain;
    newState?: State;
    oldState?: State;
    /** How the source is read, such as `'get'`, or what was done, such as `'invalidate'`. */
    operation: string;
    /** Why the source itself changed. */
    reasons?: EvaluationReason[];
    sourceId?: string;
    sourceType: EvaluationSourceType;
    type: EvaluationType;
}
/** What an external dependent is told. */
export type GraphEdgeSignal = 'Destroyed' | 'Updated';
/** The callback of `addDependent`. */
export type DependentCallback<State = any> = (signal: GraphEdgeSignal, value: State, reason: EvaluationReason<State>) => unknown;
/** The options of `addDependent`. */
export interface DependentConfig<State> {
    callback?: DependentCallback<State>;
    /** The edge's name in reasons and in `viewGraph`. Default: `'addDependent'`. */
    operation?: string;
}
/** An edge, as plugins see it. */
export interface DependentEdge {
    callback?: DependentCallback;
    /** The `performance.now()` at which a plugin first saw it. */
    createdAt: number;
    /** A sum of 1 (made by `addDependent`), 2 (external) and 4 (static). */
    flags: number;
    operation: string;
}
/** One node of `viewGraph('flat')`. */
export interface EcosystemGraphNode {
    dependencies: {
        key: string;
        operation: string;
    }[];
    dependents: {
        key: string;
        operation: string;
    }[];
    /** 1, plus the weights of its dynamic dependencies. */
    weight: number;
}
/** The result of `viewGraph('top-down')` and `viewGraph('bottom-up')`. */
export interface GraphViewRecursive {
    [id: string]: GraphViewRecursive;
}
