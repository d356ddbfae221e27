import type { AnyAtom, AtomDispatcher, AtomFamilyArgsOf, AtomResultOf, DeasyncState } from '../../functions/types.js';
/** Returns `[useReadAtom(…), useDispatchAtom(…)]`. */
export declare function useAtom<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): [AtomResultOf<A>, AtomDispatcher<A>];
/** Returns `[useReadAsyncAtom(…), useDispatchAtom(…)]`. */
export declare function useAsyncAtom<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): [Awaited<AtomResultOf<A>>, AtomDispatcher<A>];
/** Returns `[useReadDeasyncAtom(…), useDispatchAtom(…)]`. */
export declare function useDeasyncAtom<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): [DeasyncState<Awaited<AtomResultOf<A>>>, AtomDispatcher<A>];
