import { LazyNode } from '../../graph/LazyNode.js';
import { type Subscription } from '../../graph/observers.js';
/** Anything that has a current value, and tells its subscribers when that changes. */
type ExternalStore<Value> = {
    subscribe(next: () => void, error?: (error: unknown) => void): Subscription | (() => void);
} & ({
    get(): Value;
} | {
    get?: undefined;
    getSnapshot(): Value;
});
type SharedExternalStore<Value> = [ExternalStore<Value>][0];
export type { SharedExternalStore as ExternalStore };
/** Makes a node of a source. One that is on the graph is tracked, and any other is subscribed to. */
export declare class Bridge extends LazyNode {
    private readonly source;
    readonly id: string;
    private subscription;
    /** An error that the source has sent to its subscribers. */
    private reported;
    constructor(source: ExternalStore<unknown>);
    /** Nothing tells it of a foreign source's changes while it is not subscribed. */
    poll(): void;
    compute(): void;
    rerun(): unknown;
    onWake(): void;
    onSleep(): void;
    private update;
    /** Never throws: the source's error is for a render, and not for whoever changed the source. */
    private isBehind;
    private read;
}
/** The one node that all the readers of `source` share. */
export declare function bridgeOf(source: ExternalStore<unknown>): Bridge;
