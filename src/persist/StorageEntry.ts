import { messageOf } from '../codec/messageOf.js'
import { isThenable } from '../graph/index.js'
import { Backups, type Backup } from './Backups.js'
import { backupsIn, NewerRecordError, readRecord, withBackups, writeRecord } from './record.js'
import { awaited, resultAtOnce, type Steps } from './steps.js'
import type { PersistConfig, PersistStorage } from './types.js'

/** What a key was found to hold. */
export type Contents =
  | { readonly kind: 'empty'; readonly text: null }
  | { readonly kind: 'state'; readonly text: string; readonly state: unknown }
  | { readonly kind: 'newer' | 'unreadable'; readonly text: string }

/** One key of one storage. Text that a save would lose is copied, wherever there is room. */
export class StorageEntry {
  /** As of the last read or write. Absent until one has succeeded. */
  contents: Contents | undefined = undefined
  /** Whether the store has had its chance to build on what was stored. */
  isAccountedFor = false

  /** Whether the last read had to wait. A read that has yet to begin is waiting too. */
  isAsync = true

  private readonly backups: Backups
  /** The copies that the storage has not taken yet. */
  private unplaced: Backup[] = []

  constructor(
    readonly storage: PersistStorage,
    readonly key: string,
    readonly config: PersistConfig,
  ) {
    this.backups = new Backups(storage, key)
  }

  /** Returns the contents, which are the same object while the text is the same. */
  *read(): Steps<Contents | undefined> {
    try {
      return yield* this.look()
    } catch (cause) {
      this.report('could not be read', cause)
      return undefined
    }
  }

  /** Whether the key holds anything: now, or for an asynchronous storage when it was last seen. */
  isOccupied(): boolean {
    return (this.isAsync ? this.contents?.text : resultAtOnce(this.textIfKnown())) != null
  }

  /** The text at the key, or `undefined` if the storage fails. */
  *textIfKnown(): Steps<string | null | undefined> {
    try {
      return yield* this.textAt(this.key)
    } catch {
      return undefined
    }
  }

  /** Returns whether `state` has been dealt with. If the key is empty, it may have `goneWithIt`. */
  *write(state: unknown, isPageHiding: boolean, goneWithIt: () => boolean): Steps<boolean> {
    try {
      // Another tab may run newer code, so look first, unless the page would not live to see it.
      const old = (isPageHiding && this.isAsync && this.contents) || (yield* this.look())
      if (old.kind === 'newer') return false
      if (old.kind === 'empty' && goneWithIt()) return true

      const text = yield* writeRecord(state, this.config, isPageHiding)
      if (old.kind === 'unreadable') this.backUp({ kind: 'unreadable', text: old.text })
      if (old.kind === 'state' && !this.isAccountedFor && text !== old.text)
        this.backUp({ kind: 'replaced', text: old.text })
      this.contents = {
        kind: 'state',
        state,
        text: text === old.text ? text : yield* this.replace(text),
      }
      this.isAccountedFor = true
      return true
    } catch (cause) {
      this.report('could not be saved, and the next change will try again', cause)
      return false
    }
  }

  /** The record is being erased, so nothing that was known of it may be kept or copied. */
  forget(): void {
    this.contents = undefined
    this.isAccountedFor = true
    this.unplaced = []
  }

  /** Removes the copies, and the record, or `only` that text. Returns whether they are gone. */
  *erase(only: string | null | undefined): Steps<boolean> {
    try {
      this.forget()
      if (only === undefined || only === (yield* this.textAt(this.key)))
        yield* awaited(this.storage.removeItem(this.key))
      // Last first, so that a failure leaves no gap for the next try to stop at.
      for (const name of [...(yield* this.backups.list()).keys()].reverse()) {
        yield* awaited(this.storage.removeItem(name))
      }
      return true
    } catch (cause) {
      this.report('could not be erased', cause)
      return false
    }
  }

  /** Tells `onError`. It never throws, since the queue of this key has to go on. */
  report(problem: string, cause: unknown): void {
    const { onError = console.error } = this.config
    const message = `The state at storage key "${this.key}" ${problem}. ${messageOf(cause)}`
    try {
      onError(new Error(message, { cause }))
    } catch (error) {
      console.error(`Error in the onError of storage key "${this.key}":`, error)
    }
  }

  private *look(): Steps<Contents> {
    const text = yield* this.textAt(this.key)
    if (this.contents?.text !== text) this.contents = yield* this.open(text)
    return this.contents!
  }

  private *open(text: string | null): Steps<Contents> {
    if (text === null) return { kind: 'empty', text }
    try {
      const state = yield* readRecord(text, this.config)
      for (const backup of backupsIn(text)) this.backUp(backup)
      return { kind: 'state', state, text }
    } catch (cause) {
      if (cause instanceof NewerRecordError) {
        this.report('is from a newer release, so changes stay in memory until you update', cause)
        return { kind: 'newer', text }
      }
      this.report(`cannot be used, and the next change moves it to "${this.key}:unreadable"`, cause)
      return { kind: 'unreadable', text }
    }
  }

  private backUp(backup: Backup): void {
    if (!this.unplaced.some(({ text }) => text === backup.text)) this.unplaced.push(backup)
  }

  /** Copies go first, if they can. If not, the old record's room may be what they need. Returns what is stored. */
  private *replace(text: string): Steps<string> {
    yield* this.placeBackups()
    try {
      yield* awaited(this.storage.setItem(this.key, text))
    } catch (error) {
      try {
        if (!(yield* this.makeRoom())) throw error
        yield* awaited(this.storage.setItem(this.key, text))
      } catch {
        yield* this.placeBackups()
        throw error
      }
    }

    yield* this.placeBackups()
    if (this.unplaced.length === 0) return text
    try {
      // The storage may allow no other key.
      const whole = withBackups(text, this.unplaced)
      yield* awaited(this.storage.setItem(this.key, whole))
      return whole
    } catch (cause) {
      const texts = this.unplaced.map(({ text }) => text)
      this.report(
        'was saved, but there is no room for a copy of the old text, which is in `cause.texts`',
        Object.assign(new Error(messageOf(cause), { cause }), { texts }),
      )
      return text
    }
  }

  private *placeBackups(): Steps {
    for (const backup of this.unplaced.splice(0)) {
      try {
        yield* this.backups.add(backup)
      } catch {
        this.unplaced.push(backup)
      }
    }
  }

  /** Takes the copies out of the storage. Returns whether there were any. */
  private *makeRoom(): Steps<boolean> {
    const found = yield* this.backups.list()
    for (const [name, backup] of found) {
      // A full storage takes what it has again. One that is broken would never take the copy back.
      yield* awaited(this.storage.setItem(name, backup.text))
      this.backUp(backup)
      yield* awaited(this.storage.removeItem(name))
    }
    return found.size > 0
  }

  private *textAt(key: string): Steps<string | null> {
    const answer = this.storage.getItem(key)
    this.isAsync = isThenable(answer)
    return (yield* awaited(answer)) ?? null
  }
}
