import { functionStore } from '../operations.js'
import type { Store } from '../types.js'
import { nextHook } from './nextHook.js'

/** Returns the store that this instance lives in. */
export function atomStore(): Store {
  const [atom] = nextHook('atomStore')
  return functionStore.of(atom.container)
}
