import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import type { Cleanup, Container } from '../ecosystem/nodes/index.js'
import { pendingPromises } from '../ecosystem/promises/index.js'
import { afterHydratingRender, claimForClient } from '../ecosystem/snapshots/index.js'
import type { Action, ActionChain } from '../store/index.js'
import { watchStore } from '../store/watchStore.js'
import { onOutsideChange, onPageHide } from './pageEvents.js'
import type { PersistedStore } from './PersistedStore.js'
import { runInOrder, type Steps } from './steps.js'
import type { StorageEntry } from './StorageEntry.js'

/** The `meta` of a write that storage has caused, and that is therefore not written back. */
export const FROM_STORAGE = 'ionium/storage'

/** Keeps one store and one storage entry equal, from `open` until `close`. */
export class Persistence {
  /** A state that was read, and waits for React to finish hydrating. */
  private incoming: { readonly state: unknown } | undefined = undefined
  /** The latest change, until a write has stored it or a later state has come from storage. */
  private unsaved: { readonly state: unknown } | undefined = undefined
  /** Whether a write of `unsaved` is still to begin, which makes anything read until then older. */
  private isSaveDue = false
  /** None once it is closed, since a storage that never answers keeps this in memory. */
  private instance: AnyAtomInstance | undefined
  private readonly container: Container
  private readonly id: string
  private readonly cleanups: Cleanup[] = []

  constructor(
    instance: AnyAtomInstance,
    private readonly store: PersistedStore,
    readonly entry: StorageEntry,
    private readonly initialState: unknown,
  ) {
    this.instance = instance
    this.container = instance.container
    this.id = instance.id
  }

  open(followsTabs: boolean): void {
    const { cleanups, entry, store } = this
    cleanups.push(
      watchStore(store, (state, _oldState, action) => this.onChange(state, action)),
      onPageHide(() => this.saveNow(true)),
    )
    if (followsTabs) {
      cleanups.push(...onOutsideChange(entry, isRemoval => this.run(this.load(isRemoval))))
    }
    // An updater has to build on the stored state, even if React is not ready for that yet.
    store.beforeWrite = () => this.isSnapshotWrite() || this.adopt()
    store.promise = this.run(this.load(false))
  }

  close(): void {
    this.instance = this.incoming = undefined
    for (const cleanup of this.cleanups.splice(0)) cleanup()
    this.saveNow(false)
  }

  /** Reads the storage, and not an event's text, which may be out of date by now. */
  private *load(isRemoval: boolean): Steps {
    const { entry } = this
    const before = entry.contents
    const found = yield* entry.read()
    if (found === undefined || this.isSaveDue || !this.instance) return

    if (found.kind === 'state') {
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
      this.store.setState(() => incoming.state, FROM_STORAGE)
    } catch (cause) {
      // The writer that a dependent's error would go to is in another tab, or an earlier visit.
      entry.report('was read, but something that depends on it threw', cause)
    }
  }

  private onChange(state: unknown, action: ActionChain): void {
    if ((action as Action).meta === FROM_STORAGE || this.isSnapshotWrite()) return
    this.incoming = undefined
    this.unsaved = { state }
    if (this.isSaveDue) return

    this.isSaveDue = true
    this.claim()
    this.track(Promise.resolve().then(() => this.run(this.saveIfDue(false))))
  }

  /** This is the last chance, so a write that has failed is tried again too. */
  private saveNow(isPageHiding: boolean): void {
    if (this.unsaved === undefined) return
    this.isSaveDue = true
    this.run(this.saveIfDue(isPageHiding))
  }

  /** Takes the state when its turn comes, so that changes behind a slow write become one. */
  private *saveIfDue(isPageHiding: boolean): Steps {
    const { isSaveDue, unsaved } = this
    this.isSaveDue = false
    if (!isSaveDue || unsaved === undefined) return

    const isSaved = yield* this.entry.write(unsaved.state, isPageHiding)
    if (isSaved && this.unsaved === unsaved) this.unsaved = undefined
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

  /** Makes `settle` wait for `work`, even if the instance is destroyed first. */
  private track(work: Promise<void>): void {
    const pending = pendingPromises.of(this.container)
    const ticket = { owner: { id: this.id } }
    pending.add(ticket)
    void work.finally(() => pending.delete(ticket))
  }
}
