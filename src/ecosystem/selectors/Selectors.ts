import {
  addDependent,
  containsText,
  keyById,
  type Cleanup,
  type Container,
  type DependentConfig,
  type NodeTable,
} from '../nodes/index.js'
import type {
  AnySelectable,
  AnySelector,
  AnySelectorCache,
  AtomSelectorOrConfig,
  Selectable,
} from './definitions.js'
import { selectorFamilies } from './family.js'
import { cacheId, familyOf, findCache, findOrCreateCache } from './lookup.js'
import { isCache, type SelectorCache } from './SelectorCache.js'

/** An ecosystem's selector caches, reached as `ecosystem.selectors`. */
export class Selectors {
  /** @internal */
  readonly container: Container

  /** @internal */
  constructor(container: Container) {
    this.container = container
  }

  /** Keeps `cache` alive, and calls `callback` after its result changes. Returns the remover. */
  addDependent<T, Args extends unknown[] = []>(
    cache: SelectorCache<T, Args>,
    config?: DependentConfig<T>,
  ): Cleanup {
    return addDependent(cache, config)
  }

  /** Like `findAll`, with the results as the values. */
  dehydrate(filter?: AnySelectable | string): Record<string, AnySelectorCache['result']> {
    return keyById(this.matching(filter), cache => cache.result)
  }

  /** Destroys a cache, unless it has dependents. With `force`, those get a new cache. */
  destroyCache<T, Args extends unknown[] = []>(
    selectable: Selectable<T, Args>,
    args?: Args | [],
    force?: boolean,
  ): void {
    this.find(selectable, args as Args)?.end(force)
  }

  /** Returns a cache if it exists. For text, the first one whose id contains that. */
  find<T, Args extends unknown[] = []>(
    selectable: Selectable<T, Args>,
    args?: Args,
  ): SelectorCache<T, Args> | undefined
  find<T = AnySelectorCache['result'], Args extends unknown[] = AnySelectorCache['args']>(
    text: string,
  ): SelectorCache<T, Args> | undefined
  find(target: AnySelectable | string, args?: unknown[]): AnySelectorCache | undefined {
    if (typeof target === 'string') return this.matching(target)[0]
    return isCache(target) ? target : findCache(this.container, target, args ?? [])
  }

  /** Returns the caches by id: all, those of one selector, or those whose id contains some text. */
  findAll(filter?: AnySelectable | string): Record<string, AnySelectorCache> {
    return keyById(this.matching(filter), cache => cache)
  }

  /** Finds or creates a cache, and adds no dependent to it. */
  getCache<T, Args extends unknown[] = []>(
    selectable: Selectable<T, Args>,
    ...[args]: [] extends Args ? [args?: Args] : [args: Args]
  ): SelectorCache<T, Args>
  getCache<T, Args extends unknown[] = []>(
    selectable: Selectable<T, Args>,
    args: Args,
  ): SelectorCache<T, Args>
  getCache<Cache extends AnySelectorCache>(cache: Cache): Cache
  getCache(selectable: AnySelectable, args?: unknown[]): AnySelectorCache {
    if (isCache(selectable)) return selectable
    return findOrCreateCache(this.container, selectable, args ? [...args] : [])
  }

  /** Returns the id that a cache has or would have. With `weak`, only for a known selector. */
  getCacheId<T, Args extends unknown[] = []>(
    selector: AtomSelectorOrConfig<T, Args>,
    args?: Args,
    weak?: false,
  ): string
  getCacheId<T, Args extends unknown[] = []>(
    selector: AtomSelectorOrConfig<T, Args>,
    args: Args | undefined,
    weak: boolean,
  ): string | undefined
  getCacheId(selector: AnySelector, args?: unknown[], weak?: boolean): string | undefined {
    const family = weak
      ? selectorFamilies.find(this.container)?.get(selector)
      : familyOf(this.container, selector)
    return family && cacheId(this.container, family, args ?? [])
  }

  /** @internal */
  matching(filter: AnySelectable | string = ''): AnySelectorCache[] {
    return (this.container.caches as NodeTable<AnySelectorCache>).filter(cache =>
      typeof filter === 'string'
        ? containsText(cache.id, filter)
        : cache === filter || cache.selectorRef === filter,
    )
  }
}
