import { shared } from '../../graph/index.js'
import type { Reader, View } from './Reader.js'
import type { Task, Update } from './Update.js'

/** What the screen has yet to show. React does not say which updates wait, but their readers do. */
export interface Journal {
  /** Oldest first. */
  updates: Update<View>[]
  /** The update that is taking writes. */
  open: Update<View> | undefined
  /** The task that is running, once it has written. */
  task: Task<View> | undefined
  /** Counts the renders of hooks and providers. */
  renders: number
  /** Counts the repairs, each of which outdates what is known of a render's moment. */
  repairs: number
  /** Views that no update has sent, with the clock when each was shown, oldest first. */
  readonly unchecked: Map<Reader, { readonly view: View; readonly since: number }>
}

let known: Journal | undefined

/** One for all copies of the library, since their readers share a screen. */
export function getJournal(): Journal {
  return (known ??= shared<Journal>('journal', () => ({
    updates: [],
    open: undefined,
    task: undefined,
    renders: 0,
    repairs: 0,
    unchecked: new Map(),
  })))
}
