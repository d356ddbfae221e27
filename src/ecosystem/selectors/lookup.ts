import { checkConfig, DEV } from '../../graph/development.js'
import { isCache } from '../brands.js'
import type { Ecosystem } from '../Ecosystem.js'
import { hashParams } from '../hashParams.js'
import { checkSameParams, guardParams } from '../paramMistakes.js'
import { started } from '../started.js'
import { nextToken } from '../tokens.js'
import type { AnySelectable, AnySelector, AnySelectorCache } from '../types/getters.js'
import { nameOf, type SelectorFamily } from './family.js'
import { SelectorCache } from './SelectorCache.js'

/** Returns the family of `selector`, which gets its token now if it has none. */
export function familyOf({ selectors }: Ecosystem, selector: AnySelector): SelectorFamily {
  let family = selectors.families.get(selector)
  if (family === undefined) {
    family = { id: `@@selector-${nameOf(selector)}-${nextToken()}`, size: 0 }
    selectors.families.set(selector, family)
    if (DEV && typeof selector === 'object') {
      checkConfig(`Selector "${nameOf(selector)}"`, selector, {
        argsComparator: 'function',
        name: 'string',
        resultsComparator: 'function',
        selector: 'function',
      })
    }
  }
  return family
}

export function cacheId(ecosystem: Ecosystem, { id }: SelectorFamily, args: unknown[]): string {
  return args.length === 0 ? id : `${id}-${hashParams(ecosystem, args)}`
}

export function findCache(
  ecosystem: Ecosystem,
  selector: AnySelector,
  args: unknown[],
): AnySelectorCache | undefined {
  const { caches, families } = ecosystem.selectors
  const family = families.get(selector)
  if (family === undefined || family.size === 0) return undefined
  const cache =
    caches.findIndexed(family.id, args) ?? caches.byId.get(cacheId(ecosystem, family, args))
  if (DEV && cache !== undefined) checkSameParams(cache, args)
  return cache
}

/** Returns the live cache that `selectable` stands for. */
export function findOrCreateCache(
  ecosystem: Ecosystem,
  selectable: AnySelectable,
  args: unknown[],
): AnySelectorCache {
  return started(lookUpCache(ecosystem, selectable, args))
}

/** The first half of `findOrCreateCache`. Its result must be passed to `started`. */
export function lookUpCache(
  ecosystem: Ecosystem,
  selectable: AnySelectable,
  args: unknown[],
): AnySelectorCache {
  if (isCache(selectable)) {
    if (!selectable.isDestroyed) return selectable
    return lookUpCache(ecosystem, selectable.selectorRef, selectable.args)
  }
  return findCache(ecosystem, selectable, args) ?? addCache(ecosystem, selectable, args)
}

function addCache(ecosystem: Ecosystem, selector: AnySelector, args: unknown[]): AnySelectorCache {
  const { caches } = ecosystem.selectors
  const family = familyOf(ecosystem, selector)
  const id = cacheId(ecosystem, family, args)
  const cache = new SelectorCache(ecosystem, id, family, selector, args)

  if (DEV) guardParams(cache)
  family.size++
  caches.byId.set(id, cache)
  caches.index(cache, family.id, args)
  if (args.length === 0) cache.handle = selector
  return cache
}
