import type { AtomMountEffect } from '../types.js'
import { offer } from './offer.js'

/** Runs `setup` when the atom mounts and when `deps` change, and its cleanup when it unmounts. */
export function atomMountEffect(setup: AtomMountEffect, deps: readonly unknown[]): void {
  offer('atomMountEffect', setup, deps)
}
