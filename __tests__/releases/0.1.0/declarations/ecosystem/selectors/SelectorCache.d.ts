import { KeyedNode } from '../KeyedNode.js';
import type { AtomSelectorOrConfig } from '../types/getters.js';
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
