import { AtomTemplate } from '../ecosystem/atoms/AtomTemplate.js';
import { type AtomValueOrFactory } from '../ecosystem/atoms/definitions.js';
import type { Untyped } from '../store/actionTypes.js';
import type { Store } from '../store/Store.js';
/** The generics of a token for a `T`. */
export type TokenGenerics<T> = {
    Exports: Record<string, import('../store/actionTypes.js').Untyped>;
    Params: [];
    Promise: Promise<import('../store/actionTypes.js').Untyped> | undefined;
    State: T;
    Store: Store<T>;
};
/** An atom with no default: a dependency that an ecosystem has to provide. No snapshot takes or sets it. */
export declare class Token<T> extends AtomTemplate<TokenGenerics<T>> {
    /** Returns an override that gives this value, even if it is a function. */
    provide(value: Exclude<AtomValueOrFactory<TokenGenerics<T>>, () => unknown> | T): Token<T>;
    /** Returns an override whose factory can use injectors. */
    override(factory: AtomValueOrFactory<TokenGenerics<T>>): Token<T>;
}
/** Defines a dependency that has no default. Reading it throws, unless an override provides it. */
export declare function token<T>(key: string): Token<T>;
