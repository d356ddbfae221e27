import type { Ecosystem } from '../Ecosystem.js';
import type { Override } from '../overrides.js';
import type { MaybeCleanup } from './atoms.js';
export type AnyContext = Record<string, any> | undefined;
/** The options of an ecosystem. Each is readable as a field of it. */
export interface EcosystemConfig<Context extends AnyContext = any> {
    /** What applies to atoms that do not say otherwise. */
    atomDefaults?: {
        ttl?: number;
    };
    /** Hashes functions and class instances in params by reference, instead of as JSON would. */
    complexParams?: boolean;
    /** Any object that atoms should be able to reach, as `ecosystem.context`. */
    context?: Context;
    /** Destroys the ecosystem when its last provider unmounts. */
    destroyOnUnmount?: boolean;
    /** The atom flags that are allowed. Creating an atom with any other logs an error. */
    flags?: string[];
    id?: string;
    /** Called on creation and after each reset. May return a cleanup, which the next wipe runs. */
    onReady?: (ecosystem: Ecosystem<Context>, previousContext?: Context) => MaybeCleanup;
    /** Templates that run in place of those with the same keys. */
    overrides?: readonly Override[];
    /** For one server request: no effect runs, and the ecosystem is not registered. */
    ssr?: boolean;
}
