import type { AnyAtomInstance, AnyAtomTemplate, AtomParamsType, AtomStateType, ParamlessTemplate } from '../ecosystem/types/generics.js';
/** Returns an atom's state, and evaluates this atom again when it changes. */
export declare function injectAtomValue<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>): AtomStateType<A>;
export declare function injectAtomValue<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): AtomStateType<A>;
export declare function injectAtomValue<I extends AnyAtomInstance>(instance: I): AtomStateType<I>;
