import { type ReactElement, type ReactNode } from 'react';
import type { Scope } from '../../scopes/Scope.js';
import type { Untyped } from '../../store/actionTypes.js';
/**
 * Gives the hooks below it the `value` of a scope. When the last provider of a value unmounts or
 * changes it, that value's instances are destroyed.
 */
export declare function ScopeProvider<Value>(props: {
    children?: ReactNode;
    scope: Scope<Value, import('../../store/actionTypes.js').Untyped>;
    value: NoInfer<Value>;
}): ReactElement;
