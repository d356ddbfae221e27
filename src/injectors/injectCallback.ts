import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import type { InjectorDeps } from '../ecosystem/haveDepsChanged.js'
import { batch } from '../graph/flush.js'
import { runtime } from '../graph/runtime.js'
import { injectMemo } from './injectMemo.js'
import { evaluatingInstance } from './nextSlot.js'

/** Returns a function that runs `callback` in a batch, and is the same until `deps` change. */
export function injectCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
  deps?: InjectorDeps,
): (...args: Args) => Result {
  const { ecosystem } = evaluatingInstance()
  return injectMemo(() => wrap(ecosystem, callback), deps)
}

function wrap<Args extends unknown[], Result>(
  ecosystem: Ecosystem,
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) =>
    batch(() => {
      // Function atoms that it uses belong to its own ecosystem, so that overrides apply to them.
      const outer = runtime.scope
      runtime.scope = ecosystem
      try {
        return callback(...args)
      } finally {
        runtime.scope = outer
      }
    })
}
