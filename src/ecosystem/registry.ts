import { exposeGraph, joinGraph, shared } from '../graph/index.js'
import { createStore, type Store } from '../store/Store.js'
import { watchStore } from '../store/watchStore.js'
import type { Ecosystem } from './Ecosystem.js'
import { inTurn } from './lifetime/index.js'

type RegistryStore = Store<Record<string, Ecosystem>>

interface Registry {
  byId: Map<string, Ecosystem>
  /** The same as a store. Each change copies its state, so it is made only for `getInternals`. */
  store?: RegistryStore
}

/** What one copy of the library gives another, so that they work as one. */
type Internals = {
  /** The evaluation context. Its contents are private. */
  stack: unknown
  /** The registered ecosystems, by id. */
  store: RegistryStore
}

function getRegistry(): Registry {
  return shared('registry', () => ({ byId: new Map() }))
}

/** Returns the ecosystem that is registered under `id`, if there is one. */
export function getEcosystem(id: string): Ecosystem | undefined {
  return getRegistry().byId.get(String(id))
}

/** Registers `ecosystem`, unless its id is taken. */
export function register(ecosystem: Ecosystem): void {
  if (getEcosystem(ecosystem.id) !== undefined) return
  const { byId, store } = getRegistry()
  byId.set(String(ecosystem.id), ecosystem)
  store?.setState(Object.fromEntries(byId))
}

/** Unregisters `ecosystem` itself, never another one that has its id. */
export function unregister(ecosystem: Ecosystem): void {
  if (getEcosystem(ecosystem.id) !== ecosystem) return
  const { byId, store } = getRegistry()
  byId.delete(String(ecosystem.id))
  store?.setState(Object.fromEntries(byId))
}

/** Destroys every registered ecosystem, even one whose provider is mounted. */
export function wipe(): void {
  inTurn([...getRegistry().byId.values()].map(ecosystem => () => ecosystem.destroy(true)))
}

/** Returns what `setInternals` needs in another copy of the library, as in a child window. */
export function getInternals(): Internals {
  const { byId, store } = getRegistry()
  return {
    stack: exposeGraph(),
    store: store ?? follow(createStore(null, Object.fromEntries(byId))),
  }
}

/** Makes this copy of the library share another's ecosystems and run in its evaluations. */
export function setInternals(internals: Internals): void {
  if (!joinGraph(internals?.stack)) {
    throw new TypeError(
      'setInternals expects the result of getInternals in a copy of ionium, of the same version.',
    )
  }
  if (internals.store !== getRegistry().store) follow(internals.store)
}

/** Makes `store` the registry's, so that a write to it counts too. */
function follow(store: RegistryStore): RegistryStore {
  const registry = getRegistry()
  const load = (): void => {
    if (registry.store === store) registry.byId = new Map(Object.entries(store.getState()))
  }
  registry.store = store
  watchStore(store, load)
  load()
  return store
}
