import type { AnyAtomInstance } from '../ecosystem/types/generics.js'

const isReplacing = /* @__PURE__ */ new WeakMap<AnyAtomInstance, boolean>()

/**
 * Returns a test of whether a snapshot is setting `instance` right now. To its store that looks like
 * any other write, but only hydration calls `replaceState` on an atom that returns a store.
 */
export function watchSnapshotWrites(instance: AnyAtomInstance): () => boolean {
  if (!isReplacing.has(instance)) {
    const { replaceState } = instance
    isReplacing.set(instance, false)
    instance.replaceState = state => {
      isReplacing.set(instance, instance.binding?.isReturned === true)
      try {
        replaceState.call(instance, state)
      } finally {
        isReplacing.set(instance, false)
      }
    }
  }
  return () => isReplacing.get(instance)!
}
