import type { AtomAction } from '../types.js';
/** Makes `dispatch` of this atom call `handler`. The old one is kept until `deps` change. */
export declare function atomAction(handler: AtomAction, deps: readonly unknown[]): void;
