import type { FunctionOverride } from '../ecosystem/lifetime/index.js'
import type { AnyAtom, Atom, AtomFamilyArgsOf, AtomResultOf } from './types.js'

/** Makes an entry for an ecosystem's `overrides`, which runs `fake` wherever `real` is read. */
export function override<A extends AnyAtom>(
  real: A,
  fake: (...args: AtomFamilyArgsOf<A>) => ReturnType<Atom<AtomResultOf<A>>>,
): FunctionOverride {
  if (typeof real !== 'function' || typeof fake !== 'function') {
    throw new TypeError('override takes two function atoms: the real one, and the one to run.')
  }
  return { fake, real }
}
