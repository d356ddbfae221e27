import { awaited, type Steps } from './steps.js'
import type { PersistStorage } from './types.js'

/** Text that a save has replaced, and that the user may want back. */
export interface Backup {
  readonly kind: 'replaced' | 'unreadable'
  readonly text: string
}

/** What follows the key, and what comes before a number. The second is for keys with strict rules. */
const SPELLINGS = [
  [':', ':'],
  ['_ionium_', '_'],
] as const

type Spelling = (typeof SPELLINGS)[number]

/** The copies beside one key of one storage. */
export class Backups {
  constructor(
    private readonly storage: PersistStorage,
    private readonly key: string,
  ) {}

  /** Stores `backup` under the first name that the storage allows, or throws. */
  *add(backup: Backup): Steps {
    try {
      yield* this.addAs(backup, SPELLINGS[0])
    } catch {
      yield* this.addAs(backup, SPELLINGS[1])
    }
  }

  /** All that there are, by key. */
  *list(): Steps<Map<string, Backup>> {
    const found = new Map<string, Backup>()
    for (const spelling of SPELLINGS) {
      try {
        yield* this.collect(spelling, found)
      } catch {
        // A storage that forbids these keys fails again, and still answers for the record's own.
        yield* awaited(this.storage.getItem(this.key))
        yield* this.collectIfAllowed(spelling, found)
      }
    }
    return found
  }

  private *collectIfAllowed(spelling: Spelling, found: Map<string, Backup>): Steps {
    const { size } = found
    try {
      yield* this.collect(spelling, found)
    } catch (error) {
      if (found.size > size) throw error
    }
  }

  /** Takes the first free key, since an earlier copy may be the one that is worth recovering. */
  private *addAs({ kind, text }: Backup, spelling: Spelling): Steps {
    for (let count = 1; ; count++) {
      const name = this.nameOf(kind, spelling, count)
      const held = kind === 'unreadable' ? yield* awaited(this.storage.getItem(name)) : null
      if (held === text) return
      if (held == null) return void (yield* awaited(this.storage.setItem(name, text)))
    }
  }

  private *collect(spelling: Spelling, found: Map<string, Backup>): Steps {
    for (const kind of ['replaced', 'unreadable'] as const) {
      // Only the unreadable are numbered, and the user may have taken one out of the row.
      for (let count = 1, end = kind === 'unreadable' ? 2 : 1; count <= end; count++) {
        const name = this.nameOf(kind, spelling, count)
        const text = yield* awaited(this.storage.getItem(name))
        if (text == null) continue
        found.set(name, { kind, text })
        if (kind === 'unreadable') end = count + 2
      }
    }
  }

  private nameOf(kind: Backup['kind'], [prefix, separator]: Spelling, count: number): string {
    return `${this.key}${prefix}${kind}${count > 1 ? separator + count : ''}`
  }
}
