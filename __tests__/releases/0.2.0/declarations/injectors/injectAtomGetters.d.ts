import type { AtomGetters } from '../ecosystem/atoms/AtomGetters.js';
/** Returns the getters that an ion is given. May be called conditionally. */
export declare function injectAtomGetters(): AtomGetters;
