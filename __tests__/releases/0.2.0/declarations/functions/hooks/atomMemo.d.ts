/** Returns `create()`'s result, or throws its error, and calls it again only when `deps` change. */
export declare function atomMemo<Value>(create: () => Value, deps: readonly unknown[]): Value;
