import type { AtomComputationEffect } from '../types.js'
import { offer } from './offer.js'

/** Runs `setup` after each computation, mounted or not, or only after those that change `deps`. */
export function atomComputationEffect(
  setup: AtomComputationEffect,
  deps?: readonly unknown[],
): void {
  offer('atomComputationEffect', setup, deps)
}
