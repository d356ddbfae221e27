import { Computation } from '../../graph/Computation.js';
import type { PublicEcosystem } from './Container.js';
import type { EvaluationReason } from './EvaluationReason.js';
/** Where an instance is in its life. `Stale` means that its last dependent has left. */
export type LifecycleStatus = 'Initializing' | 'Active' | 'Stale' | 'Destroyed';
/** What atom instances and selector caches share: an id in an ecosystem, a lifetime, and reasons. */
export declare abstract class KeyedNode<Value = unknown> extends Computation<Value> {
    /** Unique among the ecosystem's live nodes of its kind. */
    readonly id: string;
    /** The ecosystem that keeps it. */
    get ecosystem(): import('./Container.js').PublicEcosystem;
    /** The reasons for the evaluation that is running, or else for the one that is pending. */
    get nextReasons(): EvaluationReason[];
    /** The reasons for the last evaluation that finished. */
    get prevReasons(): EvaluationReason[];
}
