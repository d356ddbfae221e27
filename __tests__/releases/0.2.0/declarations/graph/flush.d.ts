import { type Phase } from './phases.js';
import { type Job } from './runtime.js';
export declare function enqueue(phase: import('./phases.js').Phase, job: Job): void;
/** Whether `phase` has jobs that are waiting, or is doing its last. With none given, any phase. */
export declare function hasQueuedWork(phase?: import('./phases.js').Phase): boolean;
/** How many batches, evaluations and flushes are open. */
export declare function deferralDepth(): number;
/** Whether the end of the open deferrals is going to flush. */
export declare function isFlushDue(): boolean;
/** Keeps `error`, if it is the first, for the outermost `endDeferral` to throw. */
export declare function deferError(error: unknown): void;
/** Calls `callback` in a deferral that is already open, and defers what it throws. */
export declare function attempt(callback: () => unknown): void;
/** Makes flushes wait for the matching `endDeferral`. */
export declare function beginDeferral(): void;
/** Makes the end of the open deferrals flush, instead of leaving the work to a timer. */
export declare function requestFlush(): void;
/** Ends a deferral. The last one flushes or sets the timer, then throws the first deferred error. */
export declare function endDeferral(): void;
/** Makes the error that is ending the outermost deferral win over those deferred under it. */
export declare function preferError(error: unknown): void;
/** Calls `callback` in a deferral. Its own error reaches its caller, even inside another deferral. */
export declare function deferFlush<T>(callback: () => T, end?: typeof endDeferral): T;
/** Calls `callback` and returns its result. Its writes land at once, and flush together after it. */
export declare function batch<T>(callback: () => T): T;
/** Wraps `callback` so that each call is a batch, with this `owner`. It makes no closure for a call. */
export declare function batched<Args extends unknown[], Result>(owner: object, callback: (...args: Args) => Result): (...args: Args) => Result;
/** Calls `callback` in an open deferral, whose end is no more due to flush for what that writes. */
export declare function withoutRequestingFlush(callback: () => void): void;
/** Does all the queued work now, or at the end of the open deferrals. */
export declare function flush(): void;
/** Brings listeners up to date ahead of a flush that is still to come. Effects keep waiting. */
export declare function flushListeners(): void;
/** Calls `callback` where no listener may run, as in a render. A due flush gets a microtask. */
export declare function withoutFlush<T>(callback: () => T): T;
/** Does the queued work in a microtask, unless a flush comes first. */
export declare function flushSoon(): void;
