import type { AtomState } from '../types.js';
/** Returns `[value, set]`. A function is called for the initial value. `set` works anywhere. */
export declare function atomState<Value>(initial: Value | (() => Value)): AtomState<Value>;
export declare function atomState<Value = undefined>(): AtomState<Value | undefined>;
