import type { Untyped } from '../store/actionTypes.js';
import { Scope } from './Scope.js';
/** Any scope. */
export type AnyScope = Scope<import('../store/actionTypes.js').Untyped, import('../store/actionTypes.js').Untyped>;
/** The options of `defineScope`. */
export interface ScopeConfig<Parent = AnyScope> {
    /** The scope that it is nested in. Its atoms can read that one's, and end with them. */
    parent?: Parent;
    /** How many milliseconds its instances outlive its last provider. Default: 0. */
    ttl?: number;
}
/** Defines a scope. Its value is an implicit param of its atoms, and is compared as params are. */
export declare function defineScope<Value>(name: string, config?: ScopeConfig<undefined>): Scope<Value>;
/** Defines a scope within another. Name the parent's type too, and its values are checked as well. */
export declare function defineScope<Value, Parent extends AnyScope = Scope<import('../store/actionTypes.js').Untyped, [import('../store/actionTypes.js').Untyped, ...import('../store/actionTypes.js').Untyped[]]>>(name: string, config: ScopeConfig<unknown extends Value ? Parent : AnyScope> & {
    parent: AnyScope;
}): Scope<Value, [...Parameters<Parent['in']>, Value]>;
