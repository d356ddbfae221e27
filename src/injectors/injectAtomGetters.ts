import type { AtomGetters } from '../ecosystem/atoms/index.js'
import { evaluatingInstance } from './nextSlot.js'

/** Returns the getters that an ion is given. May be called conditionally. */
export function injectAtomGetters(): AtomGetters {
  const { container, template } = evaluatingInstance()
  return template.scoping?.getters ?? container.getters
}
