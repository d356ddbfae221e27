import type { AnyAtomTemplate } from '../../ecosystem/atoms/generics.js';
import type { AtomInstanceType } from '../../ecosystem/atoms/generics.js';
import type { AtomParamsType } from '../../ecosystem/atoms/generics.js';
/**
 * Returns the instance of `template` that the nearest `AtomProvider` gives, and adds no dependency.
 * If none does, `params` finds or creates one, and `true` throws.
 */
export declare function useAtomContext<A extends AnyAtomTemplate>(template: A, paramsOrIsRequired: AtomParamsType<A> | true): AtomInstanceType<A>;
export declare function useAtomContext<A extends AnyAtomTemplate>(template: A, paramsOrIsRequired?: AtomParamsType<A> | boolean): AtomInstanceType<A> | undefined;
