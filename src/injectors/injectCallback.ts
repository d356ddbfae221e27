import { haveDepsChanged, type InjectorDeps } from '../ecosystem/nodes/index.js'
import { batched } from '../graph/index.js'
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
    // Function atoms that it uses belong to its own ecosystem, so that overrides apply to them.
    slot.current = { deps, value: batched(instance.container, callback) }
  }
  return slot.current.value
}
