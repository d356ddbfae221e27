/** In a generator atom, `yield* wait(promise)` is `yield promise` with the result's type inferred. */
export declare function wait<T>(promise: PromiseLike<T>): Generator<PromiseLike<T>, T, unknown>;
