import type { Ecosystem } from '../ecosystem/Ecosystem.js';
import { type StreamOptions } from './Page.js';
type Html = ReadableStream<Uint8Array>;
/**
 * Takes the promise of `renderToReadableStream`, and resolves to the same HTML with each boundary's
 * state ahead of it. It destroys `ecosystem` when the shell fails, the page ends or the stream is
 * cancelled, which aborts the pending promises.
 */
export declare function streamWithState(rendering: Html | PromiseLike<Html>, ecosystem: Ecosystem, options?: StreamOptions & {
    /** The one that React was given. React 18 does not say if that aborts before the shell. */
    signal?: AbortSignal;
}): Promise<ReadableStream<Uint8Array>>;
export {};
