import { type Store } from '../store/Store.js';
import type { Ecosystem } from './Ecosystem.js';
type RegistryStore = Store<Record<string, Ecosystem>>;
/** What one copy of the library gives another, so that they work as one. */
type Internals = {
    /** The evaluation context. Its contents are private. */
    stack: unknown;
    /** The registered ecosystems, by id. */
    store: RegistryStore;
};
/** Returns the ecosystem that is registered under `id`, if there is one. */
export declare function getEcosystem(id: string): Ecosystem | undefined;
/** Registers `ecosystem`, unless its id is taken. */
export declare function register(ecosystem: Ecosystem): void;
/** Unregisters `ecosystem` itself, never another one that has its id. */
export declare function unregister(ecosystem: Ecosystem): void;
/** Destroys every registered ecosystem, even one whose provider is mounted. */
export declare function wipe(): void;
/** Returns what `setInternals` needs in another copy of the library, as in a child window. */
export declare function getInternals(): Internals;
/** Makes this copy of the library share another's ecosystems and run in its evaluations. */
export declare function setInternals(internals: Internals): void;
export {};
