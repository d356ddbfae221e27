import type { AtomRef } from '../types.js';
/** Returns the same `{ current }` object in every computation. Changing it updates nothing. */
export declare function atomRef<Value>(initial: Value): AtomRef<Value>;
export declare function atomRef<Value = undefined>(): AtomRef<Value | undefined>;
