import { type Subscription } from '../graph/observers.js';
import type { ActionChain } from './actionTypes.js';
import type { StoreCore } from './StoreCore.js';
/** Receives a store's actions. The stream never completes. */
type ActionObserver = {
    complete?: () => unknown;
    /** Called in place of `next` when a reducer throws. */
    error?: (error: unknown) => unknown;
    next?: (chain: ActionChain) => unknown;
};
type SharedActionObserver = [ActionObserver][0];
export type { SharedActionObserver as ActionObserver };
/** An observable of every action that reaches a store. */
export interface ActionStream {
    subscribe(observer: ActionObserver | ((chain: ActionChain) => unknown)): Subscription;
    '@@observable'(): ActionStream;
    [Symbol.observable](): ActionStream;
}
/** Returns the stream of a store's actions. */
export declare function createActionStream(core: StoreCore): ActionStream;
