import { type AnyAtom } from '../../ecosystem/atoms/reads.js';
import { type InstanceOf } from '../../ecosystem/atoms/reads.js';
import { type ParamsArgument } from '../../ecosystem/atoms/reads.js';
import { type ParamsBeforeConfig } from '../../ecosystem/atoms/reads.js';
import { type WithoutParams } from '../../ecosystem/atoms/reads.js';
/** The options of the atom hooks. */
export interface ZeduxHookConfig {
    /** The edge's name in `viewGraph`. Default: the hook's name. */
    operation?: string;
    /** For `useAtomInstance`: whether a change of state re-renders. Default: `false`. */
    subscribe?: boolean;
    /** Whether to suspend while the atom's promise is pending, and throw if it rejects. Default: `true`. */
    suspend?: boolean;
}
/** Returns an instance, and keeps it alive. Its state changes are ignored unless `subscribe`. */
export declare function useAtomInstance<A extends import('../../ecosystem/atoms/reads.js').AnyAtom>(atom: A, params: import('../../ecosystem/atoms/reads.js').ParamsArgument<A> | import('../../ecosystem/atoms/reads.js').ParamsBeforeConfig, config?: ZeduxHookConfig): import('../../ecosystem/atoms/reads.js').InstanceOf<A>;
export declare function useAtomInstance<A extends import('../../ecosystem/atoms/reads.js').AnyAtom>(atom: import('../../ecosystem/atoms/reads.js').WithoutParams<A>): import('../../ecosystem/atoms/reads.js').InstanceOf<A>;
