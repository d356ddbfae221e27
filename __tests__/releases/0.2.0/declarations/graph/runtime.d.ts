import type { GraphNode } from './GraphNode.js';
/** Something that a flush runs. */
export interface Job {
    /** The id of the node that it works for. */
    readonly subject: string;
    /** Does the work. A throw goes to whoever started the flush. */
    perform(): void;
    /** Gives the work up, because it is part of an update loop. */
    abandon(): void;
}
/** A first-in, first-out list whose array is reused: the jobs are those from `head` to `tail`. */
export interface JobQueue {
    readonly jobs: (Job | undefined)[];
    head: number;
    tail: number;
}
/** A timer that will flush, unless a test clears its fake timers or swaps `setTimeout`. */
export interface FlushTimer {
    /** The `setTimeout` that it came from. */
    readonly source: unknown;
    /** Stands for the work that was waiting. It grows with each job and each write. */
    readonly stamp: number;
    /** None for the first timer, which is never replaced, so that the flush is not put off for ever. */
    readonly handle: ReturnType<typeof setTimeout> | undefined;
}
/** Follows what happens in the graph. It is told of each change before the clock ticks for that. */
export interface GraphObserver {
    /** `askedAt` is set if the write comes from the answer to a promise. */
    onWrite(node: GraphNode, oldValue: unknown, askedAt: number | undefined): void;
    /** A run has changed the outcome of `node`. */
    onChange(node: GraphNode, oldValue: unknown): void;
    /** A computation no longer depends on `node`. */
    onDrop(node: GraphNode): void;
    /** The write to `node` has left its flush to a microtask or a timer. */
    onDeferredWrite(node: GraphNode): void;
    /** A flush is over. */
    onFlush(): void;
}
/** Follows the writes that may have to be taken back. */
export interface OpenTransaction {
    onWrite(node: GraphNode, oldValue: unknown): void;
    onRollback(undo: () => void): void;
}
/** All the mutable state of the graph that does not belong to one node. */
export interface Runtime {
    /** Only copies of one version agree on the rest. */
    readonly version: string;
    /** The node that reads attach to. */
    active: GraphNode | undefined;
    /** The nodes that wait for the one that is running, outermost first. */
    readonly readers: (GraphNode | undefined)[];
    /** Whose callback is running. Calls that name no ecosystem look things up in the owner's. */
    owner: object | undefined;
    /** Ticks at every run, change and new link, so that any two of them can be put in order. */
    clock: number;
    /** The clock at the latest write. */
    wroteAt: number;
    observer: GraphObserver | undefined;
    /** The innermost one that is open. */
    transaction: OpenTransaction | undefined;
    /** Is told of each first run that is about to begin. */
    outlook: {
        onStart(node: GraphNode): void;
    } | undefined;
    /** While a promise's answer is being handled: the clock when the promise was first seen. */
    askedAt: number | undefined;
    /** Queued, once, by the next write. */
    afterWrite: Job | undefined;
    /** A queue for each phase. */
    readonly queues: JobQueue[];
    /** Has bit `1 << phase` while that queue is not empty, or is being drained. */
    busyPhases: number;
    /** How many batches, evaluations and flushes are open. Nothing flushes until the last ends. */
    deferrals: number;
    /** Whether the end of the last deferral flushes. If not, queued work waits for a timer. */
    isFlushDue: boolean;
    /** Whether a microtask is going to flush. */
    isFlushSoon: boolean;
    /** The newest timer that has been set to flush, if no flush has come since. */
    timer: FlushTimer | undefined;
    /** The first error under the open deferrals. Boxed, because `undefined` can be thrown. */
    failure: {
        error: unknown;
    } | undefined;
    /** What the layers above share between copies of the library, by name. */
    readonly shared: Map<string, unknown>;
}
/** Warns if another version is loaded. An older one that loads later does not, so ask again in use. */
export declare function checkVersions(): void;
export declare let runtime: Runtime;
/** What `joinGraph` takes in another copy of the library. */
export declare function exposeGraph(): unknown;
/** Joins the graph of a copy that lives in another realm. Returns false if it is of another version. */
export declare function joinGraph(other: unknown): boolean;
/** Returns the one value of this name that all copies of the library on this graph use. */
export declare function shared<T>(name: string, create: () => T): T;
