import { type Job, type JobQueue } from './runtime.js';
export declare function enqueue(queue: JobQueue, job: Job): void;
/** Keeps `error`, if it is the first, for the outermost `releaseFlush` to throw. */
export declare function deferError(error: unknown): void;
/** Calls `callback` under a hold that is already open, and defers what it throws. */
export declare function attempt(callback: () => unknown): void;
/** Makes flushes wait for the matching `releaseFlush`. */
export declare function holdFlush(): void;
/** Makes the end of the open holds flush, instead of leaving the work to a timer. */
export declare function requestFlush(): void;
/** Ends a hold. The last one flushes or sets the timer, then throws the first deferred error. */
export declare function releaseFlush(): void;
/** Makes the error that is ending the outermost hold win over those deferred under it. */
export declare function preferError(error: unknown): void;
/** Calls `callback` under a hold. Its own error reaches its caller, even inside another hold. */
export declare function holding<T>(callback: () => T, release?: typeof releaseFlush): T;
/** Calls `callback` and returns its result. Its writes land at once, and flush together after it. */
export declare function batch<T>(callback: () => T): T;
/** Does all the queued work now, or at the end of the open holds. */
export declare function flush(): void;
/** Brings listeners up to date ahead of a flush that is still to come. Effects keep waiting. */
export declare function flushListeners(): void;
/** Calls `callback` where no listener may run, as in a render. A due flush gets a microtask. */
export declare function withoutFlush<T>(callback: () => T): T;
/** Does the queued work in a microtask, unless a flush comes first. */
export declare function flushSoon(): void;
export declare function hasQueuedWork(): boolean;
