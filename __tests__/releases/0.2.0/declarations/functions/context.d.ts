import { type AnyAtomTemplate } from '../ecosystem/atoms/generics.js';
import { type AtomParamsType } from '../ecosystem/atoms/generics.js';
import { type ReadState } from '../ecosystem/atoms/reads.js';
import type { AnyAtom, AtomDispatcher, AtomFamilyArgsOf, AtomListener, AtomResultOf, AtomWatcher } from './types.js';
/** Returns a keyed atom's state. Inside a computation, that creates a dependency. */
export declare function read<A extends AnyAtomTemplate>(template: A, ...params: AtomParamsType<A>): import('../ecosystem/atoms/reads.js').ReadState<A>;
/** Returns an atom's result, or throws its error. Inside a computation, that creates a dependency. */
export declare function read<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): AtomResultOf<A>;
/** Mounts an atom, and calls the last argument after each change of its outcome. */
export declare function watch<A extends AnyAtom, Args extends AtomFamilyArgsOf<A> = AtomFamilyArgsOf<A>>(atom: A, ...args: [...args: Args, listener: AtomListener<A>]): AtomWatcher<A>;
/** Returns a function that runs the atom's actions. */
export declare function dispatch<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): AtomDispatcher<A>;
/** Discards an atom's outcome, and keeps the state of its hooks. */
export declare function invalidate<A extends AnyAtom>(atom: A, ...args: AtomFamilyArgsOf<A>): void;
