import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { haveDepsChanged, type InjectorDeps } from '../ecosystem/haveDepsChanged.js'
import { holdFlush, openBatch, preferError, releaseFlush } from '../graph/flush.js'
import { runtime } from '../graph/runtime.js'
import type { Untyped } from '../store/actionTypes.js'
import type { Memo } from './injectMemo.js'
import { evaluatingInstance, nextSlot } from './nextSlot.js'

/** Returns a function that runs `callback` in a batch, and is the same until `deps` change. */
export function injectCallback<Args extends Untyped[], Result>(
  callback: (...args: Args) => Result,
  deps?: InjectorDeps,
): (...args: Args) => Result {
  const instance = evaluatingInstance()
  // It is of one kind with `injectMemo`, so one may take the other's position.
  const slot = nextSlot<Memo<typeof callback>>('injectMemo', instance)
  if (slot.current === undefined || haveDepsChanged(slot.current.deps, deps)) {
    slot.current = { deps, value: batched(instance.ecosystem, callback) }
  }
  return slot.current.value
}

/** Does `batch`'s work by hand, which saves a closure at every call. */
function batched<Args extends unknown[], Result>(
  ecosystem: Ecosystem,
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    const outer = runtime.scope
    // Function atoms that it uses belong to its own ecosystem, so that overrides apply to them.
    runtime.scope = ecosystem
    openBatch()
    holdFlush()
    try {
      return callback(...args)
    } catch (error) {
      preferError(error)
      throw error
    } finally {
      runtime.scope = outer
      releaseFlush()
    }
  }
}
