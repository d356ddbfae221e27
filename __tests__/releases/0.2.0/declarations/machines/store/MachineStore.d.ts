import type { Patch, RecursivePartial, Settable } from '../../store/settableTypes.js';
import { Store } from '../../store/Store.js';
import type { MachineContext, MachineGuard, MachineStateShape, TransitionTable } from './types.js';
/** A store of `{ context, value }`, whose `value` follows events. Its own methods work detached. */
export declare class MachineStore<StateNames extends string = string, EventNames extends string = string, Context extends import('./types.js').MachineContext = undefined> extends Store<MachineStateShape<StateNames, Context>> {
    /** The transition table: `{ [from]: { [event]: { name: to, guard? } } }`. */
    readonly states: import('./types.js').TransitionTable<StateNames, NoInfer<EventNames>, Context>;
    private readonly guard?;
    constructor(initialValue: NoInfer<StateNames>, 
    /** The transition table: `{ [from]: { [event]: { name: to, guard? } } }`. */
    states: import('./types.js').TransitionTable<StateNames, NoInfer<EventNames>, Context>, initialContext?: Context, guard?: import('./types.js').MachineGuard<StateNames, Context> | undefined);
    /** Returns the context. */
    getContext: () => Context;
    /** Returns the name of the current state. */
    getValue: () => StateNames;
    /** Whether the machine is in this state. */
    is: (name: StateNames) => boolean;
    /** Takes the event's transition, if there is one and the guards agree. Returns the state. */
    send: (event: EventNames, meta?: unknown) => MachineStateShape<StateNames, Context>;
    /** Replaces the context, and returns the resulting state. */
    setContext: (settable: Settable<Context>, meta?: unknown) => MachineStateShape<StateNames, Context>;
    /** Merges into the context at every depth, and returns the resulting state. */
    setContextDeep: <Given extends RecursivePartial<Context>, Returned extends RecursivePartial<Context>>(settable: Patch<Context, Given> | ((context: Context) => Patch<Context, Returned>), meta?: unknown) => MachineStateShape<StateNames, Context>;
}
