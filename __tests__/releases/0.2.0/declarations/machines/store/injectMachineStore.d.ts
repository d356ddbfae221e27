import { MachineStore } from './MachineStore.js';
import type { InjectMachineStoreParams, MachineContext, MachineState, MapStatesToEvents, MapStatesToStateNames } from './types.js';
/**
 * Returns the same `MachineStore` in every evaluation. It has the states that `statesFactory`
 * describes the first time, and starts in the first of them.
 */
export declare function injectMachineStore<States extends MachineState[], Context extends import('./types.js').MachineContext = undefined>(...params: InjectMachineStoreParams<States, Context>): MachineStore<MapStatesToStateNames<States, Context>, MapStatesToEvents<States, Context>, Context>;
