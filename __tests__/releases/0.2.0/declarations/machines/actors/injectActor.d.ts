import { type InjectorDeps } from '../../ecosystem/nodes/haveDepsChanged.js';
import type { ActorRefFrom, InvokeCallback, Spawnable, SpawnedActor } from './types.js';
/** The options of `injectActor`. */
export interface InjectActorConfig {
    /** Whether a new snapshot or a failure evaluates the atom again. Default: `true`. */
    subscribe?: boolean;
}
/** Spawns the callback that `factory` returns, until `deps` change or the instance is destroyed. */
export declare function injectActor<TEvent = unknown, TOut = unknown>(factory: () => InvokeCallback<TEvent, TOut>, deps?: InjectorDeps, config?: InjectActorConfig): SpawnedActor<TEvent, TOut | undefined>;
/**
 * Spawns what `factory` returns, and owns it: calls its `start` now, and its `stop` when `deps`
 * change or the instance is destroyed. To borrow an actor instead, return `spawn(actor)`.
 */
export declare function injectActor<Source extends Spawnable>(factory: () => Source, deps?: InjectorDeps, config?: InjectActorConfig): ActorRefFrom<Source>;
