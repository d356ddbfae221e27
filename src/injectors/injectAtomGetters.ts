import type { AtomGetters } from '../ecosystem/types/getters.js'
import { evaluatingInstance } from './nextSlot.js'

/** Returns the getters that an ion is given. May be called conditionally. */
export function injectAtomGetters(): AtomGetters {
  return evaluatingInstance().ecosystem.getters
}
