import { checkConfig, deferFlush, DEV, ensureFresh, started, withOwner } from '../../graph/index.js'
import {
  checkSameParams,
  guardParams,
  hashParams,
  nextSerial,
  pathOf,
  type Container,
  type Path,
} from '../nodes/index.js'
import type { AnySelectable, AnySelector, AnySelectorCache } from './definitions.js'
import { nameOf, selectorFamilies, selectorOf, type SelectorFamily } from './family.js'
import { isCache, SelectorCache } from './SelectorCache.js'

/** Returns the family of `selector`, which gets its serial now if it has none. */
export function familyOf(container: Container, selector: AnySelector): SelectorFamily {
  const families = selectorFamilies.of(container)
  let family = families.get(selector)
  if (family === undefined) {
    family = { id: `@@selector-${nameOf(selector)}-${nextSerial()}`, size: 0 }
    families.set(selector, family)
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

export function cacheId(container: Container, { id }: SelectorFamily, args: unknown[]): string {
  return args.length === 0 ? id : `${id}-${hashParams(container, args)}`
}

export function findCache(
  container: Container,
  selector: AnySelector,
  args: unknown[],
): AnySelectorCache | undefined {
  const family = selectorFamilies.find(container)?.get(selector)
  if (family === undefined || family.size === 0) return undefined
  return (
    findByPath(container, family, pathOf(args)) ??
    findById(container, cacheId(container, family, args), args)
  )
}

/** Returns the live cache that `selectable` stands for. */
export function findOrCreateCache(
  container: Container,
  selectable: AnySelectable,
  args: unknown[],
): AnySelectorCache {
  return started(lookUpCache(container, selectable, args))
}

/** The first half of `findOrCreateCache`. Its result must be passed to `started`. */
export function lookUpCache(
  container: Container,
  selectable: AnySelectable,
  args: unknown[],
): AnySelectorCache {
  if (isCache(selectable)) {
    if (!selectable.isDestroyed) return selectable
    return lookUpCache(container, selectable.selectorRef, selectable.args)
  }

  const family = familyOf(container, selectable)
  const path = pathOf(args)
  return findByPath(container, family, path) ?? findOrAdd(container, family, selectable, args, path)
}

/** Returns a selector's cached result. If there is no cache, runs the selector and makes none. */
export function selectOnce(
  container: Container,
  selectable: AnySelectable,
  args: unknown[],
): unknown {
  const cache = isCache(selectable) ? selectable : findCache(container, selectable, args)
  if (cache === undefined) {
    const selector = selectorOf(selectable as AnySelector)
    return deferFlush(() => withOwner(container, () => selector(container.getters, ...args)))
  }
  ensureFresh(started(cache))
  if (cache.failure !== undefined) throw cache.failure.error
  return cache.value
}

function findByPath(
  { caches }: Container,
  family: SelectorFamily,
  path: Path | undefined,
): AnySelectorCache | undefined {
  return path && (caches.findIndexed(family, path) as AnySelectorCache | undefined)
}

function findById(
  { caches }: Container,
  id: string,
  args: unknown[],
): AnySelectorCache | undefined {
  const cache = caches.byId.get(id) as AnySelectorCache | undefined
  if (DEV && cache !== undefined) checkSameParams(cache, args)
  return cache
}

function findOrAdd(
  container: Container,
  family: SelectorFamily,
  selector: AnySelector,
  args: unknown[],
  path: Path | undefined,
): AnySelectorCache {
  const id = cacheId(container, family, args)
  const existing = family.size > 0 ? findById(container, id, args) : undefined
  if (existing !== undefined) return existing

  const cache = new SelectorCache(container, id, family, selector, args, path)
  if (DEV) guardParams(cache)
  family.size++
  container.caches.byId.set(id, cache)
  if (args.length === 0) cache.handle = selector
  else if (path !== undefined) container.caches.index(cache, family, path)
  return cache
}
