import { type Atom, type AtomOptions } from './atom.js';
import { type InputArgs } from './input.js';
/** A recipe for writable atoms. */
export interface AtomConfig<T, Input = undefined> {
    /** Makes a new atom, which shares nothing with the others. */
    createAtom(...input: import('./input.js').InputArgs<Input>): Atom<T>;
}
/** Describes atoms whose first value is made from an input. */
export declare function createAtomConfig<T, Input = undefined>(initial: (input: Input) => T, options?: AtomOptions<T>): AtomConfig<T, Input>;
/** Describes atoms whose first value is `initial`. */
export declare function createAtomConfig<T>(initial: T, options?: AtomOptions<T>): AtomConfig<T>;
