import type { AnyAtomInstance, AnyAtomTemplate, AtomInstanceType, AtomParamsType, ParamlessTemplate } from '../ecosystem/types/generics.js';
/** The options of the atom hooks. */
export interface ZeduxHookConfig {
    /** The edge's name in `viewGraph`. Default: the hook's name. */
    operation?: string;
    /** For `useAtomInstance`: whether a change of state re-renders. Default: `false`. */
    subscribe?: boolean;
    /** Whether to suspend while the atom's promise is pending. Default: `true`. */
    suspend?: boolean;
}
/** Returns an instance, and keeps it alive. Its state changes are ignored unless `subscribe`. */
export declare function useAtomInstance<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>, config?: ZeduxHookConfig): AtomInstanceType<A>;
export declare function useAtomInstance<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>, params?: undefined, config?: ZeduxHookConfig): AtomInstanceType<A>;
export declare function useAtomInstance<I extends AnyAtomInstance>(instance: I, params?: [], config?: ZeduxHookConfig): I;
