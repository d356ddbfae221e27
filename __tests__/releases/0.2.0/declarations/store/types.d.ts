import type { Subscription } from '../graph/observers.js';
import type { Action, ActionChain, Dispatchable, Reducer, Untyped } from './actionTypes.js';
import type { Store } from './Store.js';
/** A function like `store.dispatch`. */
export type Dispatcher<State = import('./actionTypes.js').Untyped, Actions extends Action = Action> = {
    dispatch(action: Dispatchable<Actions>): State;
}['dispatch'];
/** A reducer in a hierarchy. As a method, it may name fewer actions than its store lets through. */
type MountedReducer<State, Actions extends Action = Action> = {
    reduce(state: State | undefined, action: Actions): State;
}['reduce'];
type SharedMountedReducer<State, Actions extends Action = Action> = [MountedReducer<State, Actions>][0];
export type { SharedMountedReducer as MountedReducer };
/** What can own a slice of a store's state. */
export type Composable<State = import('./actionTypes.js').Untyped> = Reducer<State> | Store<State>;
/** A hierarchy for each key of the state. */
export type Branch<State = import('./actionTypes.js').Untyped> = {
    [Key in keyof State]: HierarchyDescriptor<State[Key]>;
};
/** A reducer, a store, or a branch. */
export type KnownHierarchyDescriptor<State = import('./actionTypes.js').Untyped> = Branch<State> | Store<State> | MountedReducer<State>;
/** A reducer, a store, a branch, or nothing. */
export type HierarchyDescriptor<State = import('./actionTypes.js').Untyped> = KnownHierarchyDescriptor<State> | null | undefined;
/** How a store class reads and builds the nodes of its state. */
export interface HierarchyConfig<Node = import('./actionTypes.js').Untyped> {
    clone(node: Node): Node;
    create(): Node;
    get(node: Node, key: string): import('./actionTypes.js').Untyped;
    isNode(value: import('./actionTypes.js').Untyped): boolean;
    iterate(node: Node, visit: (key: string, value: import('./actionTypes.js').Untyped) => void): void;
    /** Returns the node with the entry set. It may mutate, as it only gets new or cloned nodes. */
    set(node: Node, key: string, value: import('./actionTypes.js').Untyped): Node;
    size(node: Node): number;
}
/** The state of a store type. */
export type StoreStateType<S extends {
    getState(): unknown;
}> = ReturnType<S['getState']>;
/** All there is to know about one action in one store. */
export interface StoreEffect<State = import('./actionTypes.js').Untyped, S extends Store<State> = Store<State>> {
    action: ActionChain;
    /** What a reducer threw, if one did. */
    error?: unknown;
    newState: State;
    oldState?: State;
    store: S;
}
/** Hears of every action, whether or not it changes the state. */
export type EffectsSubscriber<State = import('./actionTypes.js').Untyped, S extends Store<State> = Store<State>> = (effect: StoreEffect<State, S>) => unknown;
/** Hears what a reducer throws. */
export type ErrorSubscriber = (error: unknown) => unknown;
/** Hears of every change of state. */
export type NextSubscriber<State = import('./actionTypes.js').Untyped> = (newState: State, oldState: State | undefined, action: ActionChain) => unknown;
/** Up to three callbacks, called in the order `error`, `next`, `effects`. */
export interface SubscriberObject<State = import('./actionTypes.js').Untyped, S extends Store<State> = Store<State>> {
    effects?: EffectsSubscriber<State, S>;
    error?: ErrorSubscriber;
    next?: NextSubscriber<State>;
}
/** What `store.subscribe` takes. A function stands for `next`. */
export type Subscriber<State = import('./actionTypes.js').Untyped, S extends Store<State> = Store<State>> = NextSubscriber<State> | SubscriberObject<State, S>;
/** A source of values over time. */
export interface Observable<T = import('./actionTypes.js').Untyped> {
    subscribe(subscriber: (value: T) => unknown): Subscription;
}
/** Derives a value from a state. */
export type Selector<State = import('./actionTypes.js').Untyped, Derivation = import('./actionTypes.js').Untyped> = (state: State) => Derivation;
/** A unit of work for a `Scheduler`. */
export interface Job {
    flags?: number;
    id?: string;
    task: () => void;
    type: number;
}
/** Runs jobs. No store needs one: the type is here for code that was written for Zedux. */
export interface Scheduler {
    scheduleNow(job: Job): void;
}
