import { KeyedNode } from '../nodes/KeyedNode.js';
import type { AnySelectorCache, AtomSelectorOrConfig } from './definitions.js';
/** One selector's result, for one list of args, kept up to date. */
export declare class SelectorCache<T = any, Args extends unknown[] = any[]> extends KeyedNode<T> {
    static get $$typeof(): symbol;
    /** The function or the config that it runs. */
    selectorRef: AtomSelectorOrConfig<T, Args>;
    readonly args: Args;
    /** `true` once it has been destroyed. */
    get isDestroyed(): true | undefined;
    /** The selector's current result. */
    get result(): T;
}
export declare function isCache(value: unknown): value is import('./definitions.js').AnySelectorCache;
