import { type DataOf } from '../../async/progress.js';
import { type AnyAtom } from '../../ecosystem/atoms/reads.js';
import { type ParamsArgument } from '../../ecosystem/atoms/reads.js';
import { type ReadState } from '../../ecosystem/atoms/reads.js';
import { type WithoutParams } from '../../ecosystem/atoms/reads.js';
/**
 * Returns an atom's data. It suspends while that is loading, throws its error, and re-renders only
 * when the data changes.
 */
export declare function useAtomData<A extends import('../../ecosystem/atoms/reads.js').AnyAtom>(atom: A, params: import('../../ecosystem/atoms/reads.js').ParamsArgument<A>): DataOf<import('../../ecosystem/atoms/reads.js').ReadState<A>>;
export declare function useAtomData<A extends import('../../ecosystem/atoms/reads.js').AnyAtom>(atom: import('../../ecosystem/atoms/reads.js').WithoutParams<A>): DataOf<import('../../ecosystem/atoms/reads.js').ReadState<A>>;
