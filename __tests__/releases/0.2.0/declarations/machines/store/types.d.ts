import type { InjectStoreConfig } from '../../injectors/injectStore.js';
import type { Untyped } from '../../store/actionTypes.js';
import type { StoreEffect } from '../../store/types.js';
import type { MachineStore } from './MachineStore.js';
/** The data that a machine keeps beside the name of its state, if any. */
type MachineContext = Record<string, import('../../store/actionTypes.js').Untyped> | undefined;
type SharedMachineContext = [MachineContext][0];
export type { SharedMachineContext as MachineContext };
/** The state of a `MachineStore`. */
export interface MachineStateShape<StateNames extends string = string, Context extends MachineContext = undefined> {
    context: Context;
    value: StateNames;
}
/** Where an event leads. A falsy answer from `guard` refuses it. */
type Transition<StateNames extends string, Context> = {
    name: StateNames;
    guard?: (context: Context) => unknown;
};
type SharedTransition<StateNames extends string, Context> = [Transition<StateNames, Context>][0];
export type { SharedTransition as Transition };
/** For each state, the events that it accepts. */
type TransitionTable<StateNames extends string, EventNames extends string, Context> = {
    [From in StateNames]?: {
        [Event in EventNames]?: Transition<StateNames, Context>;
    };
};
type SharedTransitionTable<StateNames extends string, EventNames extends string, Context> = [TransitionTable<StateNames, EventNames, Context>][0];
export type { SharedTransitionTable as TransitionTable };
/** Has the last word on every transition. A falsy answer refuses it. */
type MachineGuard<StateNames extends string, Context extends MachineContext> = (state: MachineStateShape<StateNames, Context>, nextValue: StateNames) => unknown;
type SharedMachineGuard<StateNames extends string, Context extends MachineContext> = [MachineGuard<StateNames, Context>][0];
export type { SharedMachineGuard as MachineGuard };
/** Hears that a machine has changed its `value`. */
export type MachineHook<StateNames extends string = string, EventNames extends string = string, Context extends MachineContext = undefined> = (store: MachineStore<StateNames, EventNames, Context>, effect: StoreEffect<MachineStateShape<StateNames, Context>, MachineStore<StateNames, EventNames, Context>>) => unknown;
/** Describes one state, and gathers the names that it mentions. With no `Name`, it is any state. */
export interface MachineState<Context extends MachineContext = import('../../store/actionTypes.js').Untyped, Name extends string = string, Events extends string[] = string extends Name ? import('../../store/actionTypes.js').Untyped : [], ChildStates extends string[] = string extends Name ? import('../../store/actionTypes.js').Untyped : [Name]> {
    stateName: Name;
    /** Adds a transition, in place of any earlier one for the event. */
    on<Event extends string, Target extends string>(event: Event, target: Target, guard?: (context: Context) => unknown): MachineState<Context, Name, [...Events, Event], [...ChildStates, Target]>;
    /** Adds a listener for when the machine comes to this state, or starts in it. */
    onEnter(listener: MachineHook<ChildStates[number], Events[number], Context>): MachineState<Context, Name, Events, ChildStates>;
    /** Adds a listener for when the machine goes from this state to another. */
    onLeave(listener: MachineHook<ChildStates[number], Events[number], Context>): MachineState<Context, Name, Events, ChildStates>;
}
type NamesIn<State, Context extends MachineContext> = State extends MachineState<Context, infer _Name, infer Events, infer ChildStates> ? {
    events: Events[number];
    states: ChildStates[number];
} : never;
/** The union of the events of a list of states. */
export type MapStatesToEvents<States extends MachineState[], Context extends MachineContext = undefined> = NamesIn<States[number], Context>['events'];
/** The union of the names and the targets of a list of states. */
export type MapStatesToStateNames<States extends MachineState[], Context extends MachineContext = undefined> = NamesIn<States[number], Context>['states'];
/** The options of `injectMachineStore`. */
export interface MachineStoreConfig<StateNames extends string = string, EventNames extends string = string, Context extends MachineContext = undefined> extends InjectStoreConfig {
    /** Asked about every transition, after that transition's own guard has passed. */
    guard?: MachineGuard<StateNames, Context>;
    /** Hears of every change of `value`, after the states' own listeners. */
    onTransition?: MachineHook<StateNames, EventNames, Context>;
}
/** The parameters of `injectMachineStore`. A wrapper that spreads them keeps all inference. */
export type InjectMachineStoreParams<States extends MachineState[], Context extends MachineContext = undefined> = [
    statesFactory: (state: <Name extends string>(stateName: Name) => MachineState<Context, Name, [], [Name]>) => [...States],
    initialContext?: Context,
    config?: MachineStoreConfig<MapStatesToStateNames<States, Context>, MapStatesToEvents<States, Context>, Context>
];
/** What every machine store is assignable to. */
type AnyMachineStore = MachineStore<import('../../store/actionTypes.js').Untyped, import('../../store/actionTypes.js').Untyped, import('../../store/actionTypes.js').Untyped>;
type SharedAnyMachineStore = [AnyMachineStore][0];
export type { SharedAnyMachineStore as AnyMachineStore };
/** The `{ context, value }` of a machine store type. */
export type MachineStoreStateType<M extends AnyMachineStore> = ReturnType<M['getState']>;
/** The state names of a machine store type. */
export type MachineStoreStateNamesType<M extends AnyMachineStore> = ReturnType<M['getValue']>;
/** The event names of a machine store type. */
export type MachineStoreEventNamesType<M extends AnyMachineStore> = Parameters<M['send']>[0];
/** The context of a machine store type. */
export type MachineStoreContextType<M extends AnyMachineStore> = ReturnType<M['getContext']>;
export {};
