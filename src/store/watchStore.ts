import type { Store } from './Store.js'
import type { Watcher, Watching } from './StoreCore.js'

/**
 * Calls `watcher` at each change of state, once the whole hierarchy has it and before any
 * subscriber. Unlike a subscriber it never waits its turn, so atoms are never behind their stores.
 * Returns the function that stops it.
 */
export function watchStore<State>(
  store: Store<State>,
  watcher: Watcher<State>,
  owner?: object,
): () => void {
  const core = store.$storeCore
  const entry: Watching = {
    watcher: watcher as Watcher,
    owner,
    previous: core.lastWatching,
    next: undefined,
  }
  if (entry.previous === undefined) core.firstWatching = entry
  else entry.previous.next = entry
  core.lastWatching = entry

  return () => {
    const { next, previous } = entry
    if (entry.watcher === undefined) return
    // It keeps its `next`, for a notification that has got as far as this one.
    entry.watcher = entry.previous = undefined
    if (previous === undefined) core.firstWatching = next
    else previous.next = next
    if (next === undefined) core.lastWatching = previous
    else next.previous = previous
  }
}
