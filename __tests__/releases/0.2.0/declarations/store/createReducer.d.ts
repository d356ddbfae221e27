import type { ReducerBuilder, Untyped } from './actionTypes.js';
/** Returns a reducer that handles nothing, until its `reduce` method adds handlers. */
export declare function createReducer<State = import('./actionTypes.js').Untyped>(initialState?: State): ReducerBuilder<State>;
