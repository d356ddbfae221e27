import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { receive, type Cleanup, type Container } from '../ecosystem/nodes/index.js'
import { holdSettle } from '../ecosystem/promises/index.js'
import { afterHydratingRender, claimForClient, clientState } from '../ecosystem/snapshots/index.js'
import { onRollback } from '../graph/index.js'
import type { Action, ActionChain } from '../store/index.js'
import { watchStore } from '../store/watchStore.js'
import { clearKeys, openedKeys, type OpenedKey } from './openedKeys.js'
import { onOutsideChange, onPageHide } from './pageEvents.js'
import type { PersistedStore } from './PersistedStore.js'
import { runInOrder, type Steps } from './steps.js'
import type { StorageEntry } from './StorageEntry.js'

/** The `meta` of a write that storage has caused, and that is therefore not written back. */
export const FROM_STORAGE = 'ionium/storage'

/** A state that is to be saved. */
interface Change {
  readonly state: unknown
  /** How many erasures came before it. */
  readonly erasures: number
  /** If the key had one, and other code erases that before the write, the change goes with it. */
  readonly hadRecord: boolean
}

/** Keeps one store and one storage entry equal, from `open` until `close`. */
export class Persistence {
  /** A state that was read, and waits for React to finish hydrating. */
  private incoming: { readonly state: unknown } | undefined = undefined
  /** The latest change, until a write has stored it or a later state has come from storage. */
  private unsaved: Change | undefined = undefined
  /** Whether a write of `unsaved` is still to begin, which makes anything read until then older. */
  private isSaveDue = false
  /** None once it is closed, since a storage that never answers keeps this in memory. */
  private instance: AnyAtomInstance | undefined
  private readonly container: Container
  private readonly id: string
  private readonly cleanups: Cleanup[] = []
  private readonly opened: OpenedKey

  constructor(
    instance: AnyAtomInstance,
    private readonly store: PersistedStore,
    readonly entry: StorageEntry,
    private readonly initialState: unknown,
  ) {
    this.instance = instance
    this.container = instance.container
    this.id = instance.id
    this.opened = openedKeys.of(this.container).add(entry)
    this.opened.ids.add(instance.id)
  }

  open(followsTabs: boolean): void {
    const { cleanups, entry, opened, store } = this
    opened.stores.add(this)
    cleanups.push(
      watchStore(store, (...change) => this.onChange(...change)),
      onPageHide(() => this.saveNow(true)),
      () => void opened.stores.delete(this),
    )
    if (followsTabs) {
      cleanups.push(...onOutsideChange(entry, isRemoval => this.run(this.load(isRemoval))))
    }
    // An updater has to build on the stored state, even if React is not ready for that yet.
    store.beforeWrite = () => this.isSnapshotWrite() || this.adopt()
    store.erase = () => {
      if (!this.instance) this.reset()
      return clearKeys(this.container, [opened])
    }
    store.promise = this.run(this.load(false))
  }

  close(): void {
    this.instance = this.incoming = undefined
    for (const cleanup of this.cleanups.splice(0)) cleanup()
    this.saveNow(false)
  }

  /** Forgets the state and any write that waits. It does not touch the storage. */
  reset(): void {
    this.incoming = this.unsaved = undefined
    this.entry.forget()
    // Even a state from before the erasure that is in a snapshot must not come back.
    if (this.instance) this.claim()
    this.show(this.initialState)
  }

  private show(state: unknown): void {
    receive(this.container, () => this.store.setState(() => state, FROM_STORAGE))
  }

  /** Reads the storage, and not an event's text, which may be out of date by now. */
  private *load(isRemoval: boolean): Steps {
    const { entry } = this
    const before = entry.contents
    yield* this.opened.eraseIfDue(entry)
    const found = yield* entry.read()
    if (this.opened.isErasing) return entry.forget()
    if (this.isSaveDue || !this.instance) return

    if (found === undefined) {
      // The next change would save what another tab has erased.
      if (isRemoval) this.receive(this.initialState)
    } else if (found.kind === 'state') {
      if (found !== before) this.receive(found.state)
    } else if (found.kind === 'empty' && (isRemoval || (before && found !== before))) {
      this.receive(this.initialState)
    } else {
      entry.isAccountedFor = true
    }
  }

  private receive(state: unknown): void {
    this.incoming = { state }
    afterHydratingRender(() => this.adopt())
  }

  private adopt(): void {
    const { entry, incoming } = this
    if (incoming === undefined) return
    this.incoming = this.unsaved = undefined
    entry.isAccountedFor = true
    this.claim()

    try {
      this.show(incoming.state)
    } catch (cause) {
      // The writer that a dependent's error would go to is in another tab, or an earlier visit.
      entry.report('was read, but something that depends on it threw', cause)
    }
  }

  private onChange(state: unknown, oldState: unknown, action: ActionChain): void {
    if ((action as Action).meta === FROM_STORAGE || this.isSnapshotWrite()) return
    this.keepForRollback(oldState)
    this.incoming = undefined
    const { erasures, isErasing } = this.opened
    this.unsaved = { erasures, hadRecord: !isErasing && this.entry.isOccupied(), state }
    if (this.isSaveDue) return

    this.isSaveDue = true
    this.claim()
    this.track(Promise.resolve().then(() => this.run(this.saveIfDue(false))))
  }

  /** A transaction that puts the state back leaves nothing to save, and no claim against snapshots. */
  private keepForRollback(before: unknown): void {
    const { incoming, instance, isSaveDue, unsaved } = this
    const wasClaimed = clientState.find(this.container)?.has(instance!)
    onRollback(() => {
      // It has been destroyed inside, and has saved as it went.
      if (!this.instance) return this.saveAgain(before)
      // The store may be one that its atom does not return, which no transaction puts back.
      if (!Object.is(this.store.getState(), before)) return
      Object.assign(this, { incoming, isSaveDue, unsaved })
      if (!wasClaimed) clientState.find(this.container)?.delete(instance!)
    })
  }

  private saveAgain(state: unknown): void {
    this.unsaved = { erasures: this.opened.erasures, hadRecord: false, state }
    this.saveNow(false)
  }

  /** This is the last chance, so what has failed is tried again too. */
  private saveNow(isPageHiding: boolean): void {
    if (this.unsaved === undefined && !this.opened.isErasing) return
    this.isSaveDue = true
    this.run(this.saveIfDue(isPageHiding))
  }

  /** Takes the state when its turn comes, so that changes behind a slow write become one. */
  private *saveIfDue(isPageHiding: boolean): Steps {
    if (!this.isSaveDue) return
    const { entry, opened } = this
    const isErased = yield* opened.eraseIfDue(entry)
    const { unsaved } = this
    this.isSaveDue = false
    if (!isErased || unsaved?.erasures !== opened.erasures) return

    // An asynchronous storage may have been erased long before. Only a store that ends is sure to be going.
    const isErasedToo = (): boolean => unsaved.hadRecord && !(entry.isAsync && this.instance)
    const isDone = yield* entry.write(unsaved.state, isPageHiding, isErasedToo)
    if (isDone && this.unsaved === unsaved) this.unsaved = undefined
    if (unsaved.erasures !== opened.erasures) entry.forget()
  }

  private isSnapshotWrite(): boolean {
    return this.instance !== undefined && this.container.hydration?.applyingTo === this.instance
  }

  private claim(): void {
    claimForClient(this.instance!, this.store, this.initialState)
  }

  private run(steps: Steps): Promise<void> | undefined {
    const done = runInOrder(this.entry.storage, this.entry.key, steps)
    if (done !== undefined) this.track(done)
    return done
  }

  private track(work: Promise<void>): void {
    holdSettle(this.container, this.id, work)
  }
}
