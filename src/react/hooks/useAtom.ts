import type {
  AnyAtom,
  AtomDispatcher,
  AtomFamilyArgsOf,
  AtomResultOf,
  DeasyncState,
} from '../../functions/types.js'
import { useDispatchAtom } from './useDispatchAtom.js'
import { useReadAsyncAtom, useReadAtom, useReadDeasyncAtom } from './useReadAtom.js'

/** Returns `[useReadAtom(…), useDispatchAtom(…)]`. */
export function useAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): [AtomResultOf<A>, AtomDispatcher<A>] {
  return [useReadAtom(atom, ...args), useDispatchAtom(atom, ...args)]
}

/** Returns `[useReadAsyncAtom(…), useDispatchAtom(…)]`. */
export function useAsyncAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): [Awaited<AtomResultOf<A>>, AtomDispatcher<A>] {
  return [useReadAsyncAtom(atom, ...args), useDispatchAtom(atom, ...args)]
}

/** Returns `[useReadDeasyncAtom(…), useDispatchAtom(…)]`. */
export function useDeasyncAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): [DeasyncState<Awaited<AtomResultOf<A>>>, AtomDispatcher<A>] {
  return [useReadDeasyncAtom(atom, ...args), useDispatchAtom(atom, ...args)]
}
