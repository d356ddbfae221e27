import { type InjectorDeps } from '../ecosystem/nodes/haveDepsChanged.js';
import type { Untyped } from '../store/actionTypes.js';
/** Returns a function that runs `callback` in a batch, and is the same until `deps` change. */
export declare function injectCallback<Args extends import('../store/actionTypes.js').Untyped[], Result>(callback: (...args: Args) => Result, deps?: InjectorDeps): (...args: Args) => Result;
