import type { PartialAtomInstance } from '../ecosystem/atoms/definitions.js';
/** Returns the instance that is evaluating. May be called conditionally. */
export declare function injectSelf(): PartialAtomInstance;
