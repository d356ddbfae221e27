/**
 * The `$$typeof` of an object's class. Unlike the class, copies of the library share it. Only the
 * prototype is asked, since a proxy or a window of another origin may throw at any property.
 */
export declare function brandOf(value: unknown): unknown;
/** Like `instanceof`, but also true for an instance made by another copy of the library. */
export declare function is(value: unknown, Class: {
    $$typeof: symbol;
}): boolean;
