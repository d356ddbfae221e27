import type { AnyAtom, AtomFamilyArgsOf, AtomResultOf, DeasyncState } from '../../functions/types.js';
/** Returns a function atom's result as it is, mounts the atom, and re-renders when it changes. */
export declare function useReadAtom<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): AtomResultOf<A>;
/** Like `useReadAtom`, but unwraps a promise: it suspends while that is pending. */
export declare function useReadAsyncAtom<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): Awaited<AtomResultOf<A>>;
/** Like `useReadAtom`, but returns the state of a promise, and never suspends. */
export declare function useReadDeasyncAtom<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): DeasyncState<Awaited<AtomResultOf<A>>>;
