import type { AnyAtom, AtomDispatcher, AtomFamilyArgsOf } from '../../functions/types.js';
/** Returns a function atom's dispatcher, without computing the atom or subscribing to it. */
export declare function useDispatchAtom<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): AtomDispatcher<A>;
