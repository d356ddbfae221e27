import type { Cleanup } from '../ecosystem/nodes/index.js'
import type { StorageEntry } from './StorageEntry.js'

/** Calls `callback` when the page is about to be unloaded or frozen. */
export function onPageHide(callback: () => void): Cleanup {
  return listen('pagehide', callback)
}

/** Calls `callback` when another tab may have changed the entry. */
export function onOutsideChange(
  { key, storage }: StorageEntry,
  callback: (isRemoval: boolean) => void,
): Cleanup[] {
  return [
    listen('storage', event => {
      const isAboutEntry = event.storageArea === storage && (event.key ?? key) === key
      if (isAboutEntry) callback(event.newValue === null)
    }),
    // A page in the back/forward cache has heard no events.
    listen('pageshow', event => event.persisted && callback(false)),
  ]
}

function listen<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): Cleanup {
  // React Native has a window, but no events on it.
  const page: Partial<Window> | undefined = globalThis.window
  page?.addEventListener?.(type, listener)
  return () => page?.removeEventListener?.(type, listener)
}
