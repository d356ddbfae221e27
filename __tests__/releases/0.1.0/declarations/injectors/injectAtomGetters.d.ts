import type { AtomGetters } from '../ecosystem/types/getters.js';
/** Returns the getters that an ion is given. May be called conditionally. */
export declare function injectAtomGetters(): AtomGetters;
