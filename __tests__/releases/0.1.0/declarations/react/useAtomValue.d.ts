import type { AnyAtomInstance, AnyAtomTemplate, AtomParamsType, AtomStateType, ParamlessTemplate } from '../ecosystem/types/generics.js';
import { type ZeduxHookConfig } from './useAtomInstance.js';
type Config = Omit<ZeduxHookConfig, 'subscribe'>;
/** Returns an atom's state, and re-renders when it changes. Suspends on the atom's promise. */
export declare function useAtomValue<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>, config?: Config): AtomStateType<A>;
export declare function useAtomValue<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>, params?: undefined, config?: Config): AtomStateType<A>;
export declare function useAtomValue<I extends AnyAtomInstance>(instance: I, params?: [], config?: Config): AtomStateType<I>;
export {};
