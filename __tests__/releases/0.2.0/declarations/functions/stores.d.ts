import { Ecosystem } from '../ecosystem/Ecosystem.js';
import type { Store } from './types.js';
/** Returns the store of an ecosystem's function atoms: the same object each time. */
export declare function storeOf(ecosystem: Ecosystem): Store;
/** Makes a store that shares no state with any other. */
export declare function createStore(): Store;
/** Returns the store of code that names none, and of hooks that have no provider. */
export declare function getDefaultStore(): Store;
