import type { Untyped } from '../../store/actionTypes.js';
import type { Cleanup } from './cleanUp.js';
import type { EvaluationReason } from './EvaluationReason.js';
import type { KeyedNode } from './KeyedNode.js';
/** What an external dependent is told. */
export type GraphEdgeSignal = 'Destroyed' | 'Updated';
/** The callback of `addDependent`. */
export type DependentCallback<State = import('../../store/actionTypes.js').Untyped> = (signal: GraphEdgeSignal, value: State, reason: EvaluationReason<State>) => unknown;
/** The options of `addDependent`. */
type DependentConfig<State> = {
    callback?: DependentCallback<State>;
    /** The edge's name in reasons and in `viewGraph`. Default: `'addDependent'`. */
    operation?: string;
};
type SharedDependentConfig<State> = [DependentConfig<State>][0];
export type { SharedDependentConfig as DependentConfig };
export declare function addDependent<State>(source: KeyedNode<State>, { callback, operation }?: DependentConfig<State>): Cleanup;
