import type { AnyAtomInstance, AnyAtomTemplate, AtomInstanceType, AtomParamsType, ParamlessTemplate } from '../ecosystem/types/generics.js';
/** The options of `injectAtomInstance`. */
export interface InjectAtomInstanceConfig {
    /** The edge's name in reasons and in `viewGraph`. */
    operation?: string;
    /** Whether a change of the instance's state evaluates this atom again. Default: `false`. */
    subscribe?: boolean;
}
/** Returns an instance, and keeps it alive. Its state changes are ignored unless `subscribe`. */
export declare function injectAtomInstance<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>, config?: InjectAtomInstanceConfig): AtomInstanceType<A>;
export declare function injectAtomInstance<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>, params?: undefined, config?: InjectAtomInstanceConfig): AtomInstanceType<A>;
export declare function injectAtomInstance<I extends AnyAtomInstance>(instance: I, params?: [], config?: InjectAtomInstanceConfig): I;
