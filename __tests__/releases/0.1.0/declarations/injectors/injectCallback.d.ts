import { type InjectorDeps } from '../ecosystem/haveDepsChanged.js';
/** Returns a function that runs `callback` in a batch, and is the same until `deps` change. */
export declare function injectCallback<Args extends unknown[], Result>(callback: (...args: Args) => Result, deps?: InjectorDeps): (...args: Args) => Result;
