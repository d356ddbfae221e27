import { GraphNode } from './GraphNode.js';
/** What a run threw. Boxed, because `undefined` can be thrown. */
export interface Failure {
    readonly error: unknown;
    /** Whether the console has had it, so that it is shown once. */
    isLogged?: boolean;
}
/** A flush runs an eager computation again, watched or not. A lazy one runs when it is read. */
type ComputationKind = 'eager' | 'lazy';
type SharedComputationKind = [ComputationKind][0];
export type { SharedComputationKind as ComputationKind };
/** A node whose value comes from running a function. */
export declare abstract class Computation<Value = unknown> extends GraphNode {
}
