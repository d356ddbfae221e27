/** Returns this computation's signal, which aborts when it is outdated or ends in an error. */
export declare function atomAbortSignal(): AbortSignal;
