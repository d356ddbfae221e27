import { type InjectorDeps } from '../ecosystem/nodes/haveDepsChanged.js';
import { type MaybeCleanup } from '../ecosystem/nodes/cleanUp.js';
/** An effect. A function that it returns is its cleanup, and anything else is ignored. */
export type EffectCallback = () => MaybeCleanup | Promise<unknown>;
/**
 * Runs `effect` after the first evaluation and whenever `deps` change: at the end of a flush, or
 * at once if `synchronous`. Effects never run in an `ssr` ecosystem.
 */
export declare function injectEffect(effect: EffectCallback, deps?: InjectorDeps, config?: {
    synchronous?: boolean;
}): void;
