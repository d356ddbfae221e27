import { type AnyAtom } from '../ecosystem/atoms/reads.js';
import { type InstanceOf } from '../ecosystem/atoms/reads.js';
import { type ParamsArgument } from '../ecosystem/atoms/reads.js';
import { type ParamsBeforeConfig } from '../ecosystem/atoms/reads.js';
import { type WithoutParams } from '../ecosystem/atoms/reads.js';
/** The options of `injectAtomInstance`. */
export interface InjectAtomInstanceConfig {
    /** The edge's name in reasons and in `viewGraph`. */
    operation?: string;
    /** Whether a change of the instance's state evaluates this atom again. Default: `false`. */
    subscribe?: boolean;
}
/** Returns an instance, and keeps it alive. Its state changes are ignored unless `subscribe`. */
export declare function injectAtomInstance<A extends import('../ecosystem/atoms/reads.js').AnyAtom>(atom: A, params: import('../ecosystem/atoms/reads.js').ParamsArgument<A> | import('../ecosystem/atoms/reads.js').ParamsBeforeConfig, config?: InjectAtomInstanceConfig): import('../ecosystem/atoms/reads.js').InstanceOf<A>;
export declare function injectAtomInstance<A extends import('../ecosystem/atoms/reads.js').AnyAtom>(atom: import('../ecosystem/atoms/reads.js').WithoutParams<A>): import('../ecosystem/atoms/reads.js').InstanceOf<A>;
