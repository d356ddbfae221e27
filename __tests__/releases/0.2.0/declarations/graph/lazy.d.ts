import type { Computation } from './Computation.js';
import type { GraphNode } from './GraphNode.js';
/** A lazy computation. It calls `wake` when watched, and `sleep` when unwatched. */
export interface Lazy<Value = unknown> extends Computation<Value> {
    /** The clock when its latest run ended. A dependency that has changed since outdates it. */
    finishedAt: number;
    /** The clock when it was last checked, while dormant. */
    checkedAt: number;
    /** It has woken, after its dependencies. */
    onWake?(): void;
    /** It is going dormant, before its dependencies. */
    onSleep?(): void;
    /** While it was running, `reader` read it and failed. */
    onCycle?(reader: GraphNode): void;
}
/** Ends a run with a value. Returns whether that is a change. */
export declare function succeed<Value>(node: Lazy<Value>, value: Value): boolean;
/** Ends a run with an error. Returns whether that is a change. */
export declare function fail(node: Lazy, error: unknown): boolean;
/** Connects `root`, and each dormant node above it, to its dependencies. */
export declare function wake(root: Lazy): void;
/** Disconnects `root`, and what only it watched, last read first. The caller defers the flush. */
export declare function sleep(root: Lazy): void;
