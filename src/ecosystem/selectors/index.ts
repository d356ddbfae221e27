// Selectors, their caches, and `ecosystem.selectors`.

export type {
  AnySelectable,
  AnySelector,
  AnySelectorCache,
  AtomSelector,
  AtomSelectorConfig,
  AtomSelectorOrConfig,
  InjectOrUseSelector,
  Selectable,
} from './definitions.js'
export { isSameResult, nameOf, selectorFamilies, selectorOf } from './family.js'
export { findCache, findOrCreateCache, lookUpCache, selectOnce } from './lookup.js'
export { isCache, SelectorCache } from './SelectorCache.js'
export { Selectors } from './Selectors.js'
