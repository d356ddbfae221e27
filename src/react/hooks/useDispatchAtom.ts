import { useMemo } from 'react'
import { hashParams } from '../../ecosystem/nodes/index.js'
import { storeOf } from '../../functions/stores.js'
import type { AnyAtom, AtomDispatcher, AtomFamilyArgsOf } from '../../functions/types.js'
import { useProvidedEcosystem } from './useEcosystem.js'

/** Returns a function atom's dispatcher, without computing the atom or subscribing to it. */
export function useDispatchAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): AtomDispatcher<A> {
  const ecosystem = useProvidedEcosystem()
  const hash = hashParams(ecosystem.container, args)
  return useMemo(() => storeOf(ecosystem).dispatch(atom, ...args), [ecosystem, atom, hash])
}
