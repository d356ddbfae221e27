import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { Feature, type Container } from '../ecosystem/nodes/index.js'
import { holdSettle } from '../ecosystem/promises/index.js'
import { attempt, batch, isThenable } from '../graph/index.js'
import { runInOrder, type Steps } from './steps.js'
import { StorageEntry } from './StorageEntry.js'
import type { PersistConfig, PersistStorage } from './types.js'

/** An open store, as far as erasing needs to know it. */
interface Resettable {
  readonly entry: StorageEntry
  reset(): void
}

/** @internal A key that an ecosystem has opened. It outlives the key's stores, and holds none of their state. */
export class OpenedKey {
  readonly stores = new Set<Resettable>()
  /** Of the instances that have had a store on it. */
  readonly ids = new Set<string>()
  /** How many erasures have been asked for, and how many of those have been made. */
  erasures = 0
  private made = 0
  private failures = 0
  /** What a failed erasure has left at the key. Any other text there is newer, and stays. */
  private failure: { erasures: number; left: string | null } | undefined = undefined
  /** What an open store knew the key to hold, when the erasure was asked for. */
  private lastSeen: string | null | undefined = undefined

  constructor(
    readonly storage: PersistStorage,
    readonly key: string,
    private readonly onError: PersistConfig['onError'],
  ) {}

  /** Until the storage is empty, nothing may be read from it, or written to it and then erased. */
  get isErasing(): boolean {
    return this.made < this.erasures
  }

  /** Returns whether it has worked, as a promise only if the storage could not tell at once. */
  erase(): Promise<boolean> | boolean {
    const { key, onError, storage } = this
    const { failures } = this
    this.erasures++
    for (const { entry } of this.stores) this.lastSeen = entry.contents?.text ?? this.lastSeen
    const hasWorked = (): boolean => this.failures === failures
    const entry = new StorageEntry(storage, key, { onError })
    return runInOrder(storage, key, this.eraseIfDue(entry))?.then(hasWorked) ?? hasWorked()
  }

  /**
   * Returns whether no erasure is left to make. One that has failed is tried again, but spares a
   * record that another tab has written since. Where that cannot be told, nothing is lost.
   */
  *eraseIfDue(entry: StorageEntry): Steps<boolean> {
    while (this.isErasing) {
      const { erasures, failure } = this
      const isRetry = failure?.erasures === erasures
      if (!(yield* entry.erase(isRetry ? failure.left : undefined))) {
        this.failures++
        const left = isRetry ? failure.left : yield* entry.textIfKnown()
        this.failure = { erasures, left: left === undefined ? (this.lastSeen ?? null) : left }
        return false
      }
      this.made = erasures
      this.failure = this.lastSeen = undefined
    }
    return true
  }
}

class OpenedKeys {
  private readonly byStorage = new Map<PersistStorage, Map<string, OpenedKey>>()

  add({ config, key, storage }: StorageEntry): OpenedKey {
    const byKey = this.byStorage.get(storage) ?? new Map<string, OpenedKey>()
    if (!byKey.has(key)) byKey.set(key, new OpenedKey(storage, key, config.onError))
    this.byStorage.set(storage, byKey)
    return byKey.get(key)!
  }

  list(): OpenedKey[] {
    return [...this.byStorage.values()].flatMap(byKey => [...byKey.values()])
  }
}

/** @internal */
export const openedKeys = /* @__PURE__ */ new Feature('openedKeys', () => new OpenedKeys())

/**
 * For logout: does what `store.clear()` does for every key that `ecosystem` has opened, those of
 * destroyed instances too. Resolves to whether they are all gone, and never rejects.
 */
export function clearPersisted(ecosystem: Ecosystem): Promise<boolean> {
  return clearKeys(ecosystem.container, openedKeys.of(ecosystem.container).list())
}

/** @internal Every store is reset before any dependent runs, so that none saves a part of another's state. */
export function clearKeys(container: Container, keys: OpenedKey[]): Promise<boolean> {
  const erasures = keys.map(each => each.erase())
  const done = Promise.all(erasures).then(results => results.every(Boolean))
  if (erasures.some(isThenable)) holdSettle(container, keys[0].key, done)
  batch(() => {
    for (const store of keys.flatMap(({ stores }) => [...stores])) attempt(() => store.reset())
    for (const id of keys.flatMap(({ ids }) => [...ids])) forgetSteps(container, id)
  })
  return done
}

/** @internal No undo may bring back what the instance `id` had. */
export function forgetSteps(container: Container, id: string): void {
  for (const recorder of container.recorders ?? []) recorder.forgetInstance(id)
}
