import type { Store } from './Store.js'
import type { Watcher } from './StoreCore.js'

/**
 * Calls `watcher` at each change of state, once the whole hierarchy has it and before any
 * subscriber. Unlike a subscriber it never waits its turn, so atoms are never behind their stores.
 * Returns the function that stops it. A function that already watches the store is not added twice.
 */
export function watchStore<State>(store: Store<State>, watcher: Watcher<State>): () => void {
  const watchers = (store.$storeCore.watchers ??= new Set())
  watchers.add(watcher as Watcher)
  return () => void watchers.delete(watcher as Watcher)
}
