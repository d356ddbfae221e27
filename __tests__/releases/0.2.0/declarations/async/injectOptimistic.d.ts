/**
 * Applies `updater` until `promise` settles. On success `commit` runs, in one batch with the
 * updater's removal. Returns a promise of the same outcome, which is never reported as unhandled.
 */
export type Propose<State> = <Result>(updater: (state: State) => State, promise: PromiseLike<Result>, commit?: (result: Result) => unknown) => Promise<Result>;
/** Returns `base` with the pending updaters applied in order, and the function that adds one. */
export declare function injectOptimistic<State>(base: State): [state: State, propose: Propose<State>];
