import { getDefaultEcosystem } from '../ecosystem/createEcosystem.js'
import { Ecosystem } from '../ecosystem/Ecosystem.js'
import { functionStore } from './operations.js'
import type { Store } from './types.js'

/** Returns the store of an ecosystem's function atoms: the same object each time. */
export function storeOf(ecosystem: Ecosystem): Store {
  return functionStore.of(ecosystem.container)
}

/** Makes a store that shares no state with any other. */
export function createStore(): Store {
  return storeOf(new Ecosystem())
}

/** Returns the store of code that names none, and of hooks that have no provider. */
export function getDefaultStore(): Store {
  return storeOf(getDefaultEcosystem())
}
