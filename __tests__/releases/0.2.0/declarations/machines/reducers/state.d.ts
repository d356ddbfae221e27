import type { Action, Dispatchable, Untyped } from '../../store/actionTypes.js';
/**
 * A hook of a state. It gets its store's `dispatch`, the action that caused the change, and the name
 * just entered. A promise, iterator or observable that it returns is run to its end.
 */
type Processor = (dispatch: (action: Dispatchable) => import('../../store/actionTypes.js').Untyped, action: Action, state: string) => unknown;
type SharedProcessor = [Processor][0];
export type { SharedProcessor as Processor };
/** A function that names a state, and may have its hooks. */
type StateObject<Name extends string = string> = {
    (...args: never[]): unknown;
    type: Name;
    enter?: Processor;
    leave?: Processor;
};
type SharedStateObject<Name extends string = string> = [StateObject<Name>][0];
export type { SharedStateObject as StateObject };
/** An action creator whose action means "go to this state". Its methods modify and return it. */
export interface ZeduxState<Name extends string = string, Args extends unknown[] = import('../../store/actionTypes.js').Untyped[], Payload = import('../../store/actionTypes.js').Untyped> {
    (...args: Args): Action<Payload, Name>;
    type: Name;
    enter?: Processor;
    leave?: Processor;
    /** Sets the hook for when a machine comes to this state, in place of any earlier one. */
    onEnter(processor: Processor): this;
    /** Sets the hook for when a machine leaves this state, in place of any earlier one. */
    onLeave(processor: Processor): this;
    /** Makes the payload what `create` returns for the arguments, instead of the first of them. */
    payload<NewArgs extends unknown[], NewPayload>(create: (...args: NewArgs) => NewPayload): ZeduxState<Name, NewArgs, NewPayload>;
    /** Returns the name, so that the state can be a computed key. */
    toString(): Name;
}
type Joined<Parts extends string[]> = Parts extends [infer Only extends string] ? Only : Parts extends [infer First extends string, ...infer Rest extends string[]] ? `${First}/${Joined<Rest>}` : string;
/** Makes states whose names start with `Prefix`. */
export interface StateFactory<Prefix extends string[] = []> {
    <Parts extends string[]>(...nameParts: Parts): ZeduxState<Joined<[...Prefix, ...Parts]>>;
    /** Returns a `state` function that puts `prefix` in front of each name. */
    namespace<More extends string[]>(...prefix: More): StateFactory<[...Prefix, ...More]>;
}
/** Makes a state for `transition`. Its name is the parts, joined with `/`. */
export declare const state: StateFactory;
export {};
