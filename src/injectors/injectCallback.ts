import type { InjectorDeps } from '../ecosystem/haveDepsChanged.js'
import { batch } from '../graph/flush.js'
import { injectMemo } from './injectMemo.js'

/** Returns a function that runs `callback` in a batch, and is the same until `deps` change. */
export function injectCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
  deps?: InjectorDeps,
): (...args: Args) => Result {
  return injectMemo(
    () =>
      (...args: Args) =>
        batch(() => callback(...args)),
    deps,
  )
}
