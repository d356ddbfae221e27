import { shared } from '../../graph/index.js'
import type { Reader, View } from './Reader.js'
import type { RenderTracker } from './RenderTracker.js'
import type { Task, Update } from './Update.js'

/** What the screen has yet to show. React does not say which updates wait, but their readers do. */
export interface Journal {
  /** How many readers are mounted. */
  readers: number
  /** The providers under which a render may be in progress, and has something to lose by a write. */
  readonly trackers: Set<RenderTracker>
  /** Oldest first. */
  updates: Update<View>[]
  /** The update that is taking writes. */
  open?: Update<View>
  /** The task that is running, once it has written. */
  task?: Task<View>
  /** Counts the renders of hooks and providers, from 1. */
  renders: number
  /** That count when React last began or resumed a render. */
  sliceStart: number
  /** The clock when readers last committed. */
  committedAt: number
  /** Counts the repairs, each of which outdates what is known of a render's moment. */
  repairs: number
  /** Views that no update has sent, with the clock when each was shown, oldest first. */
  readonly unchecked: Map<Reader, { readonly view: View; readonly since: number }>
}

let known: Journal | undefined

/** One for all copies of the library, since their readers share a screen. */
export function getJournal(): Journal {
  return (known ??= shared<Journal>('journal', () => ({
    readers: 0,
    trackers: new Set(),
    updates: [],
    renders: 1,
    sliceStart: 1,
    committedAt: 0,
    repairs: 0,
    unchecked: new Map(),
  })))
}
