import { type Subscription } from '../graph/observers.js';
import { type ActionStream } from './actionStream.js';
import type { Action, Untyped } from './actionTypes.js';
import type { Patch, RecursivePartial, SetState } from './settableTypes.js';
import type { Branch, Dispatcher, HierarchyConfig, HierarchyDescriptor, MountedReducer, Subscriber } from './types.js';
/** A whole hierarchy. With a second kind of function here, an inline reducer would get no types. */
type Root<State, Actions extends Action> = import('./types.js').MountedReducer<State, Actions> | Branch<State> | Store<State> | null;
/** A container for state that can be set, merged into, reduced, and composed of other stores. */
export declare class Store<State = import('./actionTypes.js').Untyped, Actions extends Action = Action> {
    /** What `is(value, Store)` compares. */
    static $$typeof: symbol;
    /** What a node of the state is. A subclass can supply another, for `Map`s, say. */
    static hierarchyConfig: HierarchyConfig;
    /** Runs the reducers with an action, and returns the resulting state. Works detached. */
    dispatch: Dispatcher<State, Actions>;
    /** Replaces the state, and returns the resulting state. Works detached. */
    setState: SetState<State>;
    /** Returns the store, as an observable of its later states. */
    [Symbol.observable]: () => this;
    constructor(hierarchy?: Root<State, Actions>, initialState?: State);
    /** Returns an observable of every action that reaches the store. */
    actionStream(): ActionStream;
    /** Returns the current state. */
    getState(): State;
    /** Merges plain objects into the state at every depth, and returns the resulting state. */
    setStateDeep<Given extends RecursivePartial<State>, Returned extends RecursivePartial<State>>(settable: Patch<State, Given> | ((state: State) => Patch<State, Returned>), meta?: import('./actionTypes.js').Untyped): State;
    /** Adds a subscriber to later changes, errors or actions. A function hears of changes. */
    subscribe(subscriber: Subscriber<State, this>): Subscription;
    /** Merges reducers and child stores into the hierarchy. `null` removes what is in its place. */
    use(hierarchy?: HierarchyDescriptor): this;
    /** Returns the store, as an observable of its later states. */
    '@@observable'(): this;
}
/**
 * Creates a store from a reducer, or from a hierarchy of reducers and stores that gives its state
 * the same shape. With `null` for a hierarchy, it only holds what it is given. A lone reducer's type
 * names the actions that `dispatch` accepts.
 */
export declare function createStore<State = import('./actionTypes.js').Untyped, Actions extends Action = Action>(hierarchy?: Root<State, Actions>, initialState?: State): Store<State, Actions>;
export {};
