import { haveDepsChanged, type InjectorDeps } from '../ecosystem/nodes/index.js'
import { nextSlot } from './nextSlot.js'

export interface Memo<T> {
  readonly deps: InjectorDeps
  readonly value: T
}

/** Returns `create()`'s result, and calls it again only when `deps` change. */
export function injectMemo<T>(create: () => T, deps?: InjectorDeps): T {
  const slot = nextSlot<Memo<T>>('injectMemo')
  if (slot.current === undefined || haveDepsChanged(slot.current.deps, deps)) {
    slot.current = { deps, value: create() }
  }
  return slot.current.value
}
