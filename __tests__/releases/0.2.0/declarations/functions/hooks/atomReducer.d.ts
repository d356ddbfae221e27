import type { AtomReducer, AtomReducerReducer } from '../types.js';
/** Returns `[value, send]`, where `send` applies the reducer of the first computation. */
export declare function atomReducer<Value, Args extends unknown[]>(reducer: AtomReducerReducer<Value, Args>, initial: Value): AtomReducer<Value, Args>;
export declare function atomReducer<Value, Args extends unknown[], Seed>(reducer: AtomReducerReducer<Value, Args>, seed: Seed, init: (seed: Seed) => Value): AtomReducer<Value, Args>;
