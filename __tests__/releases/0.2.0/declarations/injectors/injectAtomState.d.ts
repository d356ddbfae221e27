import { type AnyAtom } from '../ecosystem/atoms/reads.js';
import { type ParamsArgument } from '../ecosystem/atoms/reads.js';
import { type ReadTuple } from '../ecosystem/atoms/reads.js';
import { type WithoutParams } from '../ecosystem/atoms/reads.js';
/** Like `injectAtomValue`, but returns `[state, setter]`. The setter carries the atom's exports. */
export declare function injectAtomState<A extends import('../ecosystem/atoms/reads.js').AnyAtom>(atom: A, params: import('../ecosystem/atoms/reads.js').ParamsArgument<A>): import('../ecosystem/atoms/reads.js').ReadTuple<A>;
export declare function injectAtomState<A extends import('../ecosystem/atoms/reads.js').AnyAtom>(atom: import('../ecosystem/atoms/reads.js').WithoutParams<A>): import('../ecosystem/atoms/reads.js').ReadTuple<A>;
