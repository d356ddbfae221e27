import type { PartialAtomInstance } from '../ecosystem/atoms/index.js'
import { evaluatingInstance } from './nextSlot.js'

/** Returns the instance that is evaluating. May be called conditionally. */
export function injectSelf(): PartialAtomInstance {
  return evaluatingInstance()
}
