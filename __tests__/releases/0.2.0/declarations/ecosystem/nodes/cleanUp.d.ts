/** Undoes a subscription or an effect. */
export type Cleanup = () => void;
/** What a callback that may have something to undo returns. */
export type MaybeCleanup = Cleanup | void;
/** Runs a user's cleanup in an open deferral. It reads for nobody, and its error strands nothing. */
export declare function cleanUp(cleanup: (() => unknown) | undefined, owner?: object): void;
