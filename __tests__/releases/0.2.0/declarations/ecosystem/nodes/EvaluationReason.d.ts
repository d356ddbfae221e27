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
