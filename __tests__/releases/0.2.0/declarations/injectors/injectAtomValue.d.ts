import type { AnyAtom } from '../ecosystem/atoms/reads.js';
import type { ParamsArgument } from '../ecosystem/atoms/reads.js';
import type { ReadState } from '../ecosystem/atoms/reads.js';
import type { WithoutParams } from '../ecosystem/atoms/reads.js';
/** Returns an atom's state, and evaluates this atom again when it changes. */
export declare function injectAtomValue<A extends import('../ecosystem/atoms/reads.js').AnyAtom>(atom: A, params: import('../ecosystem/atoms/reads.js').ParamsArgument<A>): import('../ecosystem/atoms/reads.js').ReadState<A>;
export declare function injectAtomValue<A extends import('../ecosystem/atoms/reads.js').AnyAtom>(atom: import('../ecosystem/atoms/reads.js').WithoutParams<A>): import('../ecosystem/atoms/reads.js').ReadState<A>;
