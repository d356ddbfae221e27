/** How far a promise has got. */
export type PromiseStatus = 'error' | 'loading' | 'success';
/** A promise's progress, as state. Exactly the flag that matches `status` is true. */
export interface PromiseState<Data> {
    data?: Data;
    error?: Error;
    isError: boolean;
    isLoading: boolean;
    isSuccess: boolean;
    status: PromiseStatus;
}
export declare function promiseState<Data>(status: PromiseStatus, outcome: {
    data?: Data;
    error?: unknown;
} | undefined): PromiseState<Data>;
/** The status of `state`, if it is a `PromiseState`. */
export declare function promiseStatusOf(state: unknown): PromiseStatus | undefined;
