import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { DEV } from '../graph/index.js'
import { checkCall, STORE_OPTIONS } from '../injectors/checkCall.js'
import { injectAtomGetters } from '../injectors/injectAtomGetters.js'
import { injectStoreOfKind } from '../injectors/injectStore.js'
import { evaluatingInstance, nextSlot } from '../injectors/nextSlot.js'
import { forgetSteps } from './openedKeys.js'
import { PersistedStore } from './PersistedStore.js'
import { FROM_STORAGE, Persistence } from './Persistence.js'
import { storageAtom } from './storageAtom.js'
import { StorageEntry } from './StorageEntry.js'
import type { PersistConfig, PersistStorage } from './types.js'

const KIND = 'injectPersistedStore'

/**
 * Like `injectStore`, for state that outlives the page: it starts from what is stored, saves each
 * change, and follows other tabs. In an `ssr` ecosystem it never touches storage.
 */
export function injectPersistedStore<State>(
  initialState: State,
  config: PersistConfig<State> = {},
): PersistedStore<State> {
  const instance = evaluatingInstance()
  const slot = nextSlot<Persistence>(KIND, instance)
  const store = injectStoreOfKind('injectStore', makeStore<State>, initialState, config)
  if (DEV) {
    checkCall(instance, KIND, undefined, config, {
      ...STORE_OPTIONS,
      key: 'string',
      migrate: 'function',
      onError: 'function',
      schema: 'object or function',
      storage: 'object or function',
      sync: 'boolean',
      types: 'object',
      version: 'number',
    })
  }
  if (instance.ecosystem.ssr) return store

  const last = slot.current
  const { key = instance.id, sync = true, version = 1 } = config
  // One that is written inline is a new object in each evaluation, and still the same storage.
  const storage = config.storage
    ? (last?.entry.storage ?? config.storage)
    : injectAtomGetters().get(storageAtom)
  if (last?.entry.key === key && last.entry.storage === storage) return store

  assertVersion(instance, version)
  assertKeyIsFree(instance, storage, key)
  if (last !== undefined) {
    last.close()
    // The state belongs to the old key, which may be another user's.
    store.setState(() => initialState, FROM_STORAGE)
    forgetSteps(instance.container, instance.id)
  }

  const entry = new StorageEntry(storage, key, config)
  const persistence = (slot.current = new Persistence(instance, store, entry, initialState))
  slot.release = () => persistence.close()
  persistence.open(sync)
  return store
}

function makeStore<State>(initialState: State, hydration: unknown): PersistedStore<State> {
  return new PersistedStore(
    hydration === undefined ? initialState : (hydration as State),
    initialState,
  )
}

function assertVersion({ id }: AnyAtomInstance, version: number): void {
  if (Number.isInteger(version) && version >= 0) return
  throw new TypeError(
    `Atom "${id}" gave ${KIND} the version ${String(version)}. Use a whole number, such as 1.`,
  )
}

/** Two stores of one atom have the same default key, and would overwrite each other. */
function assertKeyIsFree(
  { id, slots }: AnyAtomInstance,
  storage: PersistStorage,
  key: string,
): void {
  for (const { current } of slots?.list.slice(0, slots.taken) ?? []) {
    if (
      current instanceof Persistence &&
      current.entry.key === key &&
      current.entry.storage === storage
    ) {
      throw new Error(
        `Atom "${id}" persists two stores at storage key "${key}". Give each a \`key\`.`,
      )
    }
  }
}
