import type { FunctionOverride } from '../ecosystem/lifetime/overrides.js';
import type { AnyAtom, Atom, AtomFamilyArgsOf, AtomResultOf } from './types.js';
/** Makes an entry for an ecosystem's `overrides`, which runs `fake` wherever `real` is read. */
export declare function override<A extends AnyAtom>(real: A, fake: (...args: AtomFamilyArgsOf<A>) => ReturnType<Atom<AtomResultOf<A>>>): import('../ecosystem/lifetime/overrides.js').FunctionOverride;
