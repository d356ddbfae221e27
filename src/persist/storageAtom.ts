import { atom } from '../ecosystem/atoms/index.js'
import type { PersistStorage } from './types.js'

/**
 * The storage of persisted stores that name none: `localStorage` where that works, and otherwise
 * memory that belongs to the ecosystem. Override it in tests, or to use another storage everywhere.
 */
export const storageAtom = /* @__PURE__ */ atom('ionium/storage', findStorage, {
  // It belongs to this host, so no snapshot carries it.
  dehydrate: () => undefined,
  ttl: -1,
})

function findStorage(): PersistStorage {
  try {
    // Not a write, which a full storage would refuse though its records can still be read.
    window.localStorage.getItem('')
    return window.localStorage
  } catch {
    // There is no window, or the browser's settings deny access.
    return memoryStorage()
  }
}

function memoryStorage(): PersistStorage {
  const texts = new Map<string, string>()
  return {
    getItem: key => texts.get(key),
    removeItem: key => texts.delete(key),
    setItem: (key, text) => texts.set(key, text),
  }
}
