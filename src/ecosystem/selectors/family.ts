import { isSame } from '../../graph/index.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import { Feature } from '../nodes/index.js'
import type { AnySelector, AtomSelector, AtomSelectorOrConfig } from './definitions.js'

/** The caches of one selector reference. */
export interface SelectorFamily {
  /** The id of its cache for no args, and the start of all the others' ids. */
  readonly id: string
  /** How many caches it has. */
  size: number
}

/** The family of each selector reference that an ecosystem has met since its last wipe. */
export const selectorFamilies = /* @__PURE__ */ new Feature(
  'selectorFamilies',
  () => new WeakMap<AnySelector, SelectorFamily>(),
)

export function selectorOf<T, Args extends unknown[]>(
  ref: AtomSelectorOrConfig<T, Args>,
): AtomSelector<T, Args> {
  const selector = typeof ref === 'function' ? ref : ref?.selector
  if (typeof selector === 'function') return selector
  throw new TypeError(
    `Expected a selector, a selector config or a cache. Received ${detailedTypeof(ref)}`,
  )
}

export function nameOf(ref: AnySelector): string {
  const name = (typeof ref === 'object' && ref?.name) || selectorOf(ref).name
  return !name || name === 'selector' ? 'unnamed' : name
}

export function isSameResult(ref: AnySelector, next: unknown, previous: unknown): boolean {
  const compare = typeof ref === 'function' ? undefined : ref.resultsComparator
  return compare ? compare(next, previous) : isSame(next, previous)
}
