import type { AtomMountEffect } from '../types.js';
/** Runs `setup` when the atom mounts and when `deps` change, and its cleanup when it unmounts. */
export declare function atomMountEffect(setup: AtomMountEffect, deps: readonly unknown[]): void;
