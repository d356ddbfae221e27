import { type AtomOptions, type ReadonlyAtom } from './atom.js';
/** An atom that changes only through its reducer. */
export interface ReducerAtom<State, Event> extends ReadonlyAtom<State> {
    /** Stores what the reducer makes of the state and `event`. */
    send(event: Event): void;
}
/** Makes an atom that is changed by events of any type. The reducer's reads are not tracked. */
export declare function createReducerAtom<State, Event>(initial: State, reducer: (state: State, event: Event) => State, options?: AtomOptions<State>): ReducerAtom<State, Event>;
