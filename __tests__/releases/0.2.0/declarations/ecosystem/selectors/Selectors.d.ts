import { type Cleanup } from '../nodes/cleanUp.js';
import { type DependentConfig } from '../nodes/addDependent.js';
import type { AnySelectable, AnySelectorCache, AtomSelectorOrConfig, Selectable } from './definitions.js';
import { type SelectorCache } from './SelectorCache.js';
/** An ecosystem's selector caches, reached as `ecosystem.selectors`. */
export declare class Selectors {
    /** Keeps `cache` alive, and calls `callback` after its result changes. Returns the remover. */
    addDependent<T, Args extends unknown[] = []>(cache: SelectorCache<T, Args>, config?: import('../nodes/addDependent.js').DependentConfig<T>): Cleanup;
    /** Like `findAll`, with the results as the values. */
    dehydrate(filter?: import('./definitions.js').AnySelectable | string): Record<string, import('./definitions.js').AnySelectorCache['result']>;
    /** Destroys a cache, unless it has dependents. With `force`, those get a new cache. */
    destroyCache<T, Args extends unknown[] = []>(selectable: Selectable<T, Args>, args?: Args | [], force?: boolean): void;
    /** Returns a cache if it exists. For text, the first one whose id contains that. */
    find<T, Args extends unknown[] = []>(selectable: Selectable<T, Args>, args?: Args): SelectorCache<T, Args> | undefined;
    find<T = import('./definitions.js').AnySelectorCache['result'], Args extends unknown[] = import('./definitions.js').AnySelectorCache['args']>(text: string): SelectorCache<T, Args> | undefined;
    /** Returns the caches by id: all, those of one selector, or those whose id contains some text. */
    findAll(filter?: import('./definitions.js').AnySelectable | string): Record<string, import('./definitions.js').AnySelectorCache>;
    /** Finds or creates a cache, and adds no dependent to it. */
    getCache<T, Args extends unknown[] = []>(selectable: Selectable<T, Args>, ...[args]: [] extends Args ? [args?: Args] : [args: Args]): SelectorCache<T, Args>;
    getCache<T, Args extends unknown[] = []>(selectable: Selectable<T, Args>, args: Args): SelectorCache<T, Args>;
    getCache<Cache extends import('./definitions.js').AnySelectorCache>(cache: Cache): Cache;
    /** Returns the id that a cache has or would have. With `weak`, only for a known selector. */
    getCacheId<T, Args extends unknown[] = []>(selector: AtomSelectorOrConfig<T, Args>, args?: Args, weak?: false): string;
    getCacheId<T, Args extends unknown[] = []>(selector: AtomSelectorOrConfig<T, Args>, args: Args | undefined, weak: boolean): string | undefined;
}
