import type { ActionChain } from './actionTypes.js';
import type { StoreCore } from './StoreCore.js';
import type { Subscription } from './types.js';
/** Receives a store's actions. The stream never completes. */
export interface ActionObserver {
    complete?: () => unknown;
    /** Called in place of `next` when a reducer throws. */
    error?: (error: unknown) => unknown;
    next?: (chain: ActionChain) => unknown;
}
/** An observable of every action that reaches a store. */
export interface ActionStream {
    subscribe(observer: ActionObserver | ((chain: ActionChain) => unknown)): Subscription;
    '@@observable'(): ActionStream;
    [Symbol.observable](): ActionStream;
}
/** Returns the stream of a store's actions. */
export declare function createActionStream(core: StoreCore): ActionStream;
