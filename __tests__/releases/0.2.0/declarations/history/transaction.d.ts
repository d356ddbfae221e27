import type { Ecosystem } from '../ecosystem/Ecosystem.js';
/**
 * Like `ecosystem.batch`, but if `callback` throws, each keyed atom that it wrote gets its earlier
 * state back before anything outside has seen the writes, and the error is thrown on.
 */
export declare function transaction<T>(ecosystem: Ecosystem, callback: () => T): T;
