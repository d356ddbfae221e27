import { Computation } from '../graph/Computation.js';
import type { Ecosystem } from './Ecosystem.js';
import type { EvaluationReason } from './types/graph.js';
/** What atom instances and selector caches share: an id in an ecosystem, a lifetime, and reasons. */
export declare abstract class KeyedNode<Value = unknown> extends Computation<Value> {
    /** Unique among the ecosystem's live nodes of its kind. */
    readonly id: string;
    /** The ecosystem that keeps it. */
    readonly ecosystem: Ecosystem;
    /** The reasons for the evaluation that is running, or else for the one that is pending. */
    get nextReasons(): EvaluationReason[];
    /** The reasons for the last evaluation that finished. */
    get prevReasons(): EvaluationReason[];
}
