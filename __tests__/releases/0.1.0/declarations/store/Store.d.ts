import { type ActionStream } from './actionStream.js';
import type { Action, Untyped } from './actionTypes.js';
import type { Patch, RecursivePartial, SetState } from './settableTypes.js';
import type { Dispatcher, HierarchyConfig, HierarchyDescriptor, KnownHierarchyDescriptor, MountedReducer, Subscriber, Subscription } from './types.js';
/** A container for state that can be set, merged into, reduced, and composed of other stores. */
export declare class Store<State = Untyped, Actions extends Action = Action> {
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
    constructor(hierarchy?: MountedReducer<State, Actions> | HierarchyDescriptor<State>, initialState?: State);
    /** Returns an observable of every action that reaches the store. */
    actionStream(): ActionStream;
    /** Returns the current state. */
    getState(): State;
    /** Merges plain objects into the state at every depth, and returns the resulting state. */
    setStateDeep<Given extends RecursivePartial<State>, Returned extends RecursivePartial<State>>(settable: Patch<State, Given> | ((state: State) => Patch<State, Returned>), meta?: Untyped): State;
    /** Adds a subscriber to later changes, errors or actions. A function hears of changes. */
    subscribe(subscriber: Subscriber<State, this>): Subscription;
    /** Merges reducers and child stores into the hierarchy. `null` removes what is in its place. */
    use(hierarchy?: HierarchyDescriptor): this;
    /** Returns the store, as an observable of its later states. */
    '@@observable'(): this;
}
/** Creates a store from a reducer. `dispatch` accepts the actions that the reducer's type names. */
export declare function createStore<State = Untyped, Actions extends Action = Action>(reducer: MountedReducer<State, Actions>, initialState?: State): Store<State, Actions>;
/** Creates a store whose state has the shape of a hierarchy of reducers and stores. */
export declare function createStore<State = Untyped>(hierarchy: KnownHierarchyDescriptor<State>, initialState?: State): Store<State>;
/** Creates a store. With `null` for a hierarchy, it only holds what it is given. */
export declare function createStore<State = Untyped>(hierarchy?: HierarchyDescriptor<State>, initialState?: State): Store<State>;
