import { GraphNode } from './GraphNode.js';
/** What a run threw. Boxed, because `undefined` can be thrown. */
export interface Failure {
    readonly error: unknown;
}
/** A node whose value comes from running a function. Unless it is `LAZY`, a flush runs it again. */
export declare abstract class Computation<Value = unknown> extends GraphNode {
}
