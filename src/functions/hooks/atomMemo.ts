import { haveDepsChanged } from '../../ecosystem/nodes/index.js'
import { withOwner } from '../../graph/index.js'
import { nextHook } from './nextHook.js'

type Memo<Value> = { readonly deps: readonly unknown[] } & ({ value: Value } | { error: unknown })

/** Returns `create()`'s result, or throws its error, and calls it again only when `deps` change. */
export function atomMemo<Value>(create: () => Value, deps: readonly unknown[]): Value {
  const [atom, slot] = nextHook<Memo<Value>>('atomMemo')

  if (slot.current === undefined || haveDepsChanged(slot.current.deps, deps)) {
    try {
      slot.current = { deps, value: withOwner(atom.container, create) }
    } catch (error) {
      slot.current = { deps, error }
    }
  }
  if ('error' in slot.current) throw slot.current.error
  return slot.current.value
}
