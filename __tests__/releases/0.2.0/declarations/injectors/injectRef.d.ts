import type { Untyped } from '../store/actionTypes.js';
/** A box whose content can be replaced. */
export interface MutableRefObject<T = import('../store/actionTypes.js').Untyped> {
    current: T;
}
/** A box that may be empty. */
export interface RefObject<T = import('../store/actionTypes.js').Untyped> {
    readonly current: T | null;
}
/** Either kind of box. */
export type Ref<T = import('../store/actionTypes.js').Untyped> = MutableRefObject<T> | RefObject<T>;
/** Returns the same `{ current }` object in every evaluation. Changing it updates nothing. */
export declare function injectRef<T>(initial: T): MutableRefObject<T>;
export declare function injectRef<T>(initial: T | null): RefObject<T>;
export declare function injectRef<T = undefined>(): MutableRefObject<T | undefined>;
