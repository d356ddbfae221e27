import { type AtomOptions, type ReadonlyAtom } from './atom.js';
/** The value of an async atom. */
export type AsyncAtomState<T> = {
    status: 'pending';
} | {
    status: 'done';
    data: T;
} | {
    status: 'error';
    error: unknown;
};
type Load<T> = (run: {
    signal: AbortSignal;
}) => PromiseLike<T>;
/**
 * Makes a lazy atom that follows the promise that `load` returns. What `load` reads before its
 * first `await` are its dependencies. When one changes, the next run aborts the earlier `signal`.
 */
export declare function createAsyncAtom<T>(load: Load<T>, options?: AtomOptions<AsyncAtomState<T>>): ReadonlyAtom<AsyncAtomState<T>>;
export {};
