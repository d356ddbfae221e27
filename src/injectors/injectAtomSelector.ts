import type { Selectable } from '../ecosystem/types/getters.js'
import { injectAtomGetters } from './injectAtomGetters.js'

/** Returns a selector's result, and depends on it. May be called conditionally. */
export function injectAtomSelector<T, Args extends unknown[]>(
  selectable: Selectable<T, Args>,
  ...args: Args
): T {
  return injectAtomGetters().select(selectable, ...args)
}
