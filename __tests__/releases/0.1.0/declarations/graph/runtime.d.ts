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
/** All the mutable state of the graph that does not belong to one node. */
export interface Runtime {
    /** The node that reads attach to. */
    active: GraphNode | undefined;
    /** The nodes that wait for the one that is running, outermost first. */
    readonly readers: (GraphNode | undefined)[];
    /** The ecosystem whose callback is running, where calls that name none look things up. */
    scope: object | undefined;
    /** Ticks at every run, change and new link, so that any two of them can be put in order. */
    clock: number;
    /** The clock at the latest write. */
    wroteAt: number;
    /** Told of every write, before the clock ticks for it. */
    onWrite: ((node: GraphNode) => void) | undefined;
    /** Queued, once, by the next write. */
    afterWrite: Job | undefined;
    /** The queues, most urgent first. Run and mount effects are those of function atoms. */
    readonly evaluations: JobQueue;
    readonly runEffects: JobQueue;
    readonly mountEffects: JobQueue;
    readonly listeners: JobQueue;
    readonly effects: JobQueue;
    /** What has to see a flush whole. */
    readonly reports: JobQueue;
    /** How many batches, evaluations and flushes are open. Nothing flushes until the last ends. */
    holds: number;
    /** Whether the end of the last hold flushes. If not, queued work waits for a timer. */
    isFlushDue: boolean;
    /** Whether a microtask is going to flush. */
    isFlushSoon: boolean;
    /** The `setTimeout` that holds a flush. Tests swap that function, and its timers die with it. */
    timerSource: unknown;
    /** The first error under the open holds. Boxed, because `undefined` can be thrown. */
    failure: {
        error: unknown;
    } | undefined;
    /** What the layers above share between copies of the library, by name. */
    readonly shared: Map<string, unknown>;
}
export declare let runtime: Runtime;
/** Joins the graph of a copy of the library that lives in another realm. */
export declare function adoptRuntime(other: Runtime): void;
/** Returns the one value of this name that all copies of the library on this graph use. */
export declare function shared<T>(name: string, create: () => T): T;
