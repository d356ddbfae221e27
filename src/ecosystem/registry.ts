import { adoptRuntime, runtime, shared, type Runtime } from '../graph/runtime.js'
import { createStore, type Store } from '../store/Store.js'
import type { Ecosystem } from './Ecosystem.js'
import { inTurn } from './inTurn.js'

type Registry = Store<Record<string, Ecosystem>>

/** What one copy of the library gives another, so that they work as one. */
type Internals = {
  /** The evaluation context. Its contents are private. */
  stack: unknown
  /** The registered ecosystems, by id. */
  store: Registry
}

function getRegistry(): Registry {
  return shared('registry', () => createStore<Record<string, Ecosystem>>(null, {}))
}

/** Returns the ecosystem that is registered under `id`, if there is one. */
export function getEcosystem(id: string): Ecosystem | undefined {
  const ecosystems = getRegistry().getState()
  return Object.hasOwn(ecosystems, id) ? ecosystems[id] : undefined
}

/** Registers `ecosystem`, unless its id is taken. */
export function register(ecosystem: Ecosystem): void {
  if (getEcosystem(ecosystem.id) !== undefined) return
  getRegistry().setState(ecosystems => ({ ...ecosystems, [ecosystem.id]: ecosystem }))
}

/** Unregisters `ecosystem` itself, never another one that has its id. */
export function unregister(ecosystem: Ecosystem): void {
  if (getEcosystem(ecosystem.id) !== ecosystem) return
  const ecosystems = { ...getRegistry().getState() }
  delete ecosystems[ecosystem.id]
  getRegistry().setState(ecosystems)
}

/** Destroys every registered ecosystem, even one whose provider is mounted. */
export function wipe(): void {
  inTurn(Object.values(getRegistry().getState()).map(ecosystem => () => ecosystem.destroy(true)))
}

/** Returns what `setInternals` needs in another copy of the library, as in a child window. */
export function getInternals(): Internals {
  return { stack: runtime, store: getRegistry() }
}

/** Makes this copy of the library share another's ecosystems and run in its evaluations. */
export function setInternals(internals: Internals): void {
  if (!(internals?.stack as Partial<Runtime> | undefined)?.shared) {
    throw new TypeError('setInternals expects the result of getInternals in a copy of ionium.')
  }
  adoptRuntime(internals.stack as Runtime)
  runtime.shared.set('registry', internals.store)
}
