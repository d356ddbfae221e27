import type { AtomComputationEffect } from '../types.js';
/** Runs `setup` after each computation, mounted or not, or only after those that change `deps`. */
export declare function atomComputationEffect(setup: AtomComputationEffect, deps?: readonly unknown[]): void;
