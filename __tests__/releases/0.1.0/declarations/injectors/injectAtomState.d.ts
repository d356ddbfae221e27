import type { StateTupleOf } from '../ecosystem/types/atoms.js';
import type { AnyAtomInstance, AnyAtomTemplate, AtomParamsType, ParamlessTemplate } from '../ecosystem/types/generics.js';
/** Like `injectAtomValue`, but returns `[state, setter]`. The setter carries the atom's exports. */
export declare function injectAtomState<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>): StateTupleOf<A>;
export declare function injectAtomState<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>): StateTupleOf<A>;
export declare function injectAtomState<I extends AnyAtomInstance>(instance: I): StateTupleOf<I>;
