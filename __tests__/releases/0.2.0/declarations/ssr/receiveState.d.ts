import { type SerializeOptions } from '../codec/snapshots.js';
import type { Ecosystem } from '../ecosystem/Ecosystem.js';
/**
 * Hydrates `ecosystem` with the state that the page has streamed so far, and with the rest as it
 * arrives, but never over what the browser has written. Call it before React hydrates. On a server,
 * or for a second time, it does nothing. Returns `ecosystem`.
 */
export declare function receiveState<E extends Ecosystem>(ecosystem: E, options?: SerializeOptions): E;
