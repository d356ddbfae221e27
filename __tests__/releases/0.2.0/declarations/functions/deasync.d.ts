import type { AnyAtom, DeasyncAtom, DeasyncState } from './types.js';
/** Returns the atom whose value is the state of `atom`'s promise: the same one each time. */
export declare function deasync<A extends AnyAtom>(atom: A): DeasyncAtom<A>;
/** Returns what is known of a promise now. Any other value is `resolved`. It never subscribes. */
export declare function deasync<T>(value: T): DeasyncState<Awaited<T>>;
