import { Computation } from './Computation.js';
import { type Lazy } from './lazy.js';
/** A lazy computation that needs nothing but to wake and sleep with its dependents. */
export declare abstract class LazyNode<Value = unknown> extends Computation<Value> implements Lazy<Value> {
    finishedAt: number;
    checkedAt: number;
    constructor();
    onWatched(): void;
    onUnwatched(): undefined;
}
/**
 * Brings a dirty node that reads nothing up to date without a run. A reader that has seen its old
 * value in the present run needs the run, which marks that reader.
 */
export declare function computeInPlace(node: Computation): void;
