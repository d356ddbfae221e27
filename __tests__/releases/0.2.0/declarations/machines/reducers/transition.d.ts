import type { Action } from '../../store/actionTypes.js';
import type { StateObject } from './state.js';
/** A state, or only its name. */
type StateLike<Name extends string = string> = Name | import('./state.js').StateObject<Name>;
type SharedStateLike<Name extends string = string> = [StateLike<Name>][0];
export type { SharedStateLike as StateLike };
type NameOf<State> = State extends {
    type: infer Name extends string;
} ? Name : State & string;
/** A reducer whose state is the name of a state. Its methods modify and return it. */
export interface ZeduxMachine<Names extends string = string> {
    (current: Names | undefined, action: Action): Names;
    /** Makes these the states that the next `to` starts from. */
    from<States extends StateLike[]>(...states: States): ZeduxMachine<Names | NameOf<States[number]>>;
    /** Adds an edge from each of the states named last to each of these. */
    to<States extends StateLike[]>(...states: States): ZeduxMachine<Names | NameOf<States[number]>>;
    /** Adds an edge from each of these states to each of them. */
    undirected<States extends StateLike[]>(...states: States): ZeduxMachine<Names | NameOf<States[number]>>;
}
/** Starts a machine: a reducer that goes to the state that an action names, if an edge leads there. */
export declare function transition<Name extends string>(initial: StateLike<Name>): ZeduxMachine<Name>;
export {};
