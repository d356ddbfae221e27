import type { Store } from '../types.js';
/** Returns the store that this instance lives in. */
export declare function atomStore(): Store;
