import type { Selectable } from '../ecosystem/selectors/definitions.js';
import type { SelectorCache } from '../ecosystem/selectors/SelectorCache.js';
/** Returns a selector's result, and depends on it. May be called conditionally. */
export declare function injectAtomSelector<T, Args extends unknown[]>(selectable: Selectable<T, Args>, ...args: Args): T;
export declare function injectAtomSelector<T, Args extends unknown[]>(cache: SelectorCache<T, Args>): T;
