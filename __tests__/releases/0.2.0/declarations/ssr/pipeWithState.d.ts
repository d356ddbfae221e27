import type { Ecosystem } from '../ecosystem/Ecosystem.js';
import { type StreamOptions } from './Page.js';
/** What `renderToPipeableStream` returns. */
type Rendering = {
    abort(reason?: unknown): void;
    pipe(destination: never): unknown;
};
/** An HTTP response, or any other writable stream of Node's. */
type Output = {
    readonly destroyed?: boolean;
    readonly statusCode?: number;
    readonly writableEnded?: boolean;
    destroy(): unknown;
    end(): unknown;
    /** Compression middleware has this, and holds the shell back until it is called. */
    flush?(): void;
    on(event: 'close' | 'drain' | 'error', listener: () => void): unknown;
    write(text: string): boolean;
};
/**
 * Pipes the result of `renderToPipeableStream` to `output`, with each boundary's state ahead of its
 * HTML. Call it at once: nothing is written before the shell is ready. It destroys `ecosystem` when
 * the page ends or the client leaves, which aborts the pending promises.
 */
export declare function pipeWithState(rendering: Rendering, output: Output, ecosystem: Ecosystem, options?: StreamOptions): void;
export {};
