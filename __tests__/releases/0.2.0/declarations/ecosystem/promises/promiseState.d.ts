import type { Untyped } from '../../store/actionTypes.js';
/** How far a promise has got. */
export type PromiseStatus = 'error' | 'loading' | 'success';
/**
 * A promise's progress, as state. Exactly the flag that matches `status` is true.
 *
 * `Known` is the status where a read has narrowed it. The compiler compares two of these by their
 * arguments, so with the default of `any`, a `PromiseState<Data>` fits wherever a read's result does.
 */
export interface PromiseState<Data, in out Known = import('../../store/actionTypes.js').Untyped> {
    data?: Data;
    error?: Error;
    isError: Known extends 'error' ? true : false;
    isLoading: Known extends 'loading' ? true : false;
    isSuccess: Known extends 'success' ? true : false;
    status: unknown extends Known ? PromiseStatus : Known;
}
export declare function promiseState<Data>(status: PromiseStatus, outcome: {
    data?: Data;
    error?: unknown;
} | undefined): PromiseState<Data>;
/** The status of `state`, if it is a `PromiseState`. */
export declare function promiseStatusOf(state: unknown): PromiseStatus | undefined;
