import type { StateTupleOf } from '../ecosystem/types/atoms.js';
import type { AnyAtomInstance, AnyAtomTemplate, AtomParamsType, ParamlessTemplate } from '../ecosystem/types/generics.js';
import { type ZeduxHookConfig } from './useAtomInstance.js';
type Config = Omit<ZeduxHookConfig, 'subscribe'>;
/** Like `useAtomValue`, but returns `[state, setter]`. The setter carries the atom's exports. */
export declare function useAtomState<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>, config?: Config): StateTupleOf<A>;
export declare function useAtomState<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>, params?: undefined, config?: Config): StateTupleOf<A>;
export declare function useAtomState<I extends AnyAtomInstance>(instance: I, params?: [], config?: Config): StateTupleOf<I>;
export {};
