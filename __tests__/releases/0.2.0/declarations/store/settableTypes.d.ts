import type { Untyped } from './actionTypes.js';
/** A new state, or a function from the present state to it. */
export type Settable<State = import('./actionTypes.js').Untyped, StateIn = State> = ((state: StateIn) => State) | State;
/** A function like `store.setState`. */
export type SetState<State = import('./actionTypes.js').Untyped> = (settable: Settable<State>, meta?: import('./actionTypes.js').Untyped) => State;
/** A function like `store.setState`. */
export type StateSetter<State = import('./actionTypes.js').Untyped> = SetState<State>;
/** The objects that a merge replaces whole, as far as types can tell. */
type Unmergeable = readonly unknown[] | ((...args: never[]) => unknown) | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;
/** `T` with every field optional, at every depth that a merge reaches. */
export type RecursivePartial<T> = T extends Unmergeable ? T : T extends object ? {
    [Key in keyof T]?: T[Key] | RecursivePartial<T[Key]>;
} : T;
/**
 * The part of `State` that has the keys of `Given`. An optional key always admits `undefined`, so
 * the keys that were given are made required, and `undefined` then fits only where `State` allows.
 */
type Touched<State, Given> = State extends Unmergeable ? State : State extends object ? Given extends object ? RecursivePartial<State> & {
    [Key in keyof Given as Key & keyof State]: State[Key & keyof State] | Patch<State[Key & keyof State], Given[Key]>;
} : never : State;
/**
 * What `setStateDeep` accepts, having been given a `Given`.
 *
 * A subclass that is generic in `State` can only forward a whole `RecursivePartial`: comparing
 * functions lets that resolve without `State`.
 */
export type Patch<State, Given> = (() => RecursivePartial<State>) extends () => Given ? Given & RecursivePartial<State> : Touched<State, Given>;
export {};
