import type { PartialAtomInstance } from '../ecosystem/types/atoms.js';
/** Returns the instance that is evaluating. May be called conditionally. */
export declare function injectSelf(): PartialAtomInstance;
