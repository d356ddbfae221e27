import { type Draft } from 'immer';
import type { Untyped } from '../store/actionTypes.js';
import { Store } from '../store/Store.js';
/** A store whose state can be changed by mutating an Immer draft. */
export declare class ImmerStore<State = import('../store/actionTypes.js').Untyped> extends Store<State> {
    constructor(initialState?: State);
    /** Sets the state to what `recipe` makes of a draft of it. What `recipe` returns is ignored. */
    produce(recipe: (draft: Draft<State>) => unknown): void;
}
/** Creates a store that has a `produce` method. */
export declare function createImmerStore<State = import('../store/actionTypes.js').Untyped>(initialState?: State): ImmerStore<State>;
