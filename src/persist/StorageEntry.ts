import { messageOf } from '../codec/messageOf.js'
import { isThenable } from '../graph/index.js'
import { NewerRecordError, readRecord, writeRecord } from './record.js'
import { awaited, type Steps } from './steps.js'
import type { PersistConfig, PersistStorage } from './types.js'

/** What a key was found to hold. */
export type Contents =
  | { readonly kind: 'empty'; readonly text: null }
  | { readonly kind: 'state'; readonly text: string; readonly state: unknown }
  | { readonly kind: 'newer' | 'unreadable'; readonly text: string }

/** One key of one storage. It never replaces text that would then be lost. */
export class StorageEntry {
  /** As of the last read or write. Absent until one has succeeded. */
  contents: Contents | undefined = undefined
  /** Whether the store has had its chance to build on what was stored. */
  isAccountedFor = false

  private isAsync = false

  constructor(
    readonly storage: PersistStorage,
    readonly key: string,
    private readonly config: PersistConfig,
  ) {}

  /** Returns the contents, which are the same object while the text is the same. */
  *read(): Steps<Contents | undefined> {
    try {
      return yield* this.look()
    } catch (cause) {
      this.report('could not be read', cause)
      return undefined
    }
  }

  /** Returns whether `state` is now stored. */
  *write(state: unknown, isPageHiding: boolean): Steps<boolean> {
    try {
      // Another tab may run newer code, so look first, unless the page would not live to see it.
      const old = (isPageHiding && this.isAsync && this.contents) || (yield* this.look())
      if (old.kind === 'newer') return false

      const text = writeRecord(state, this.config)
      if (text !== old.text) {
        if (old.kind === 'unreadable') yield* this.setAside(old.text)
        if (old.kind === 'state' && !this.isAccountedFor) yield* this.copy(old.text, 'replaced')
        yield* awaited(this.storage.setItem(this.key, text))
      }
      this.contents = { kind: 'state', state, text }
      this.isAccountedFor = true
      return true
    } catch (cause) {
      this.report('could not be saved, and the next change will try again', cause)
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
      return { kind: 'state', state: yield* readRecord(text, this.config), text }
    } catch (cause) {
      if (cause instanceof NewerRecordError) {
        this.report('is from a newer release, so changes stay in memory until you update', cause)
        return { kind: 'newer', text }
      }
      this.report(`cannot be used, and the next change moves it to "${this.key}:unreadable"`, cause)
      return { kind: 'unreadable', text }
    }
  }

  /** Takes the first free key, since an earlier copy may be the one that is worth recovering. */
  private *setAside(text: string): Steps {
    for (let count = 1; ; count++) {
      const suffix = count === 1 ? 'unreadable' : `unreadable:${count}`
      const held = yield* this.textAt(`${this.key}:${suffix}`)
      if (held === text) return
      if (held === null) return yield* this.copy(text, suffix)
    }
  }

  private *copy(text: string, suffix: string): Steps {
    const key = `${this.key}:${suffix}`
    try {
      yield* awaited(this.storage.setItem(key, text))
    } catch (cause) {
      throw new Error(`Copying the old text to "${key}" failed: ${messageOf(cause)}`, { cause })
    }
  }

  private *textAt(key: string): Steps<string | null> {
    const answer = this.storage.getItem(key)
    this.isAsync = isThenable(answer)
    return (yield* awaited(answer)) ?? null
  }
}
