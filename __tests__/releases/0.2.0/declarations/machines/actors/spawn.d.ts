import type { ActorRefFrom, InvokeCallback, Spawnable, SpawnedActor } from './types.js';
/** Calls `callback` once, and returns the running actor whose snapshots it sends back. */
export declare function spawn<TEvent = unknown, TOut = unknown>(callback: InvokeCallback<TEvent, TOut>): SpawnedActor<TEvent, TOut | undefined>;
/**
 * Returns a running actor for a store, a machine, a promise, an observable or another actor. An
 * actor that it is given is never started or stopped.
 */
export declare function spawn<Source extends Spawnable>(source: Source): ActorRefFrom<Source>;
