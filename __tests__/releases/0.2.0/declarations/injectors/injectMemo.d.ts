import { type InjectorDeps } from '../ecosystem/nodes/haveDepsChanged.js';
export interface Memo<T> {
    readonly deps: InjectorDeps;
    readonly value: T;
}
/** Returns `create()`'s result, and calls it again only when `deps` change. */
export declare function injectMemo<T>(create: () => T, deps?: InjectorDeps): T;
