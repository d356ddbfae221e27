import { type Selectable } from '../../ecosystem/selectors/definitions.js';
import { type SelectorCache } from '../../ecosystem/selectors/SelectorCache.js';
/**
 * Returns a selector's result, and re-renders only when that changes. It never suspends. A selector
 * written inline runs in every render, and keeps one cache.
 */
export declare function useAtomSelector<T, Args extends unknown[]>(selectable: Selectable<T, Args>, ...args: Args): T;
export declare function useAtomSelector<T, Args extends unknown[]>(cache: SelectorCache<T, Args>): T;
