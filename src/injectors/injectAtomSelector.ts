import type { AnySelectable, Selectable, SelectorCache } from '../ecosystem/selectors/index.js'
import { injectAtomGetters } from './injectAtomGetters.js'

/** Returns a selector's result, and depends on it. May be called conditionally. */
export function injectAtomSelector<T, Args extends unknown[]>(
  selectable: Selectable<T, Args>,
  ...args: Args
): T
export function injectAtomSelector<T, Args extends unknown[]>(cache: SelectorCache<T, Args>): T
export function injectAtomSelector(selectable: AnySelectable, ...args: unknown[]): unknown {
  return injectAtomGetters().select(selectable, ...args)
}
