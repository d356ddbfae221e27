import { attempt, enqueue, LISTENERS, requestFlush, untracked } from '../../graph/index.js'
import type { Action, Reducer } from '../../store/actionTypes.js'
import { removeAllMeta } from '../../store/meta.js'
import { nodesOf, treeAt, type MountAware, type StoreCore } from '../../store/StoreCore.js'
import { watchStore } from '../../store/watchStore.js'
import { zeduxTypes } from '../../store/zeduxTypes.js'
import { setRunning } from './setRunning.js'
import type { StateObject } from './state.js'

/** @internal Returns the function by which a store starts a machine's hooks, at each of its places. */
export function createMounter(
  machine: Reducer<string>,
  objects: ReadonlyMap<string, StateObject>,
): MountAware['$onMount'] {
  // A machine that is taken out and put back, with no change between, must not be followed twice.
  const mountings = new WeakMap<StoreCore, Map<string, () => void>>()

  return (core, path) => {
    const byPath = mountings.get(core) ?? new Map<string, () => void>()
    const key = JSON.stringify(path)
    const prime = { type: zeduxTypes.prime }
    const first = machine(sliceAt(core, core.state, path), prime)
    let position = first

    function runHook(kind: 'enter' | 'leave', name: string, action: Action, entered: string): void {
      const hook = objects.get(name)?.[kind]
      attempt(() => untracked(() => setRunning(hook?.(core.store.dispatch, action, entered))))
    }

    const unwatch = watchStore(core.store, (state, _oldState, chain) => {
      if (treeAt(core.tree, path) !== machine) return unwatch()

      const from = position
      const to = (position = sliceAt(core, state, path) ?? from)
      if (from === to) return

      // The flush comes after the store's subscribers, waits for a batch, and keeps changes in order.
      const action = removeAllMeta(chain)
      requestFlush()
      enqueue(LISTENERS, {
        subject: `state ${to}`,
        abandon() {},
        perform() {
          runHook('leave', from, action, to)
          runHook('enter', to, action, to)
        },
      })
    })

    byPath.get(key)?.()
    mountings.set(core, byPath.set(key, unwatch))
    return () => runHook('enter', first, prime, first)
  }
}

function sliceAt(core: StoreCore, state: unknown, path: string[]): string | undefined {
  const nodes = nodesOf(core)
  for (const key of path) state = nodes.isNode(state) ? nodes.get(state, key) : undefined
  return state as string | undefined
}
