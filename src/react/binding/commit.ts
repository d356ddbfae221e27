import { flushListeners, tick, withoutFlush } from '../../graph/index.js'
import { sweepHolds } from './Holds.js'
import { getJournal } from './journal.js'
import type { PresenceState } from './Presence.js'
import type { Reader } from './Reader.js'
import { catchUp, check, repair } from './repair.js'
import { forgetEnding } from './useRestart.js'

/** A hook call whose render has committed. */
interface Committed {
  state: PresenceState
  readonly reader: Reader | undefined
  /** Whether that render took its view for itself, so that no update answers for it. */
  readonly isOwnView: boolean
  /** Subscribes its reader. Returns the one that this replaces. */
  subscribe(): Reader | undefined
}

/** Those that have committed in this task. The first `subscribedCount` have been dealt with. */
let committed: Committed[] = []
let subscribedCount = 0

export function enqueueCommit(subscription: Committed): void {
  if (committed.push(subscription) === 1) void Promise.resolve().then(finishHidden)
}

/** The first layout effect of a commit acts for all, and so before any paint or other update. */
export function finishCommit(): void {
  if (subscribedCount === committed.length) return
  const subscriptions = takeCommitted()
  // A hidden reader knows by the clock that it has missed a commit.
  getJournal().committedAt = tick()
  try {
    subscribeAll(subscriptions)
    flushListeners()
  } finally {
    compareWithGraph(subscriptions)
  }
}

/** A hidden tree commits with no layout effects. */
function finishHidden(): void {
  for (const each of committed) if (each.state === 'committing') each.state = 'hidden'
  try {
    if (subscribedCount < committed.length) subscribeAll(takeCommitted())
  } finally {
    committed = []
    subscribedCount = 0
  }
}

function takeCommitted(): Committed[] {
  return committed.slice(subscribedCount, (subscribedCount = committed.length))
}

/** All subscribe before any lets go, so that what one component hands to another stays alive. */
function subscribeAll(subscriptions: Committed[]): void {
  forgetEnding()
  withoutFlush(() => {
    for (const replaced of subscriptions.map(each => each.subscribe())) replaced?.stop()
    sweepHolds()
  })
}

/** Nothing has told a reader of what changed between its render and its commit, or while hidden. */
function compareWithGraph(subscriptions: Committed[]): void {
  const { committedAt, unchecked, updates } = getJournal()
  const isAnyPending = updates.some(update => update.isPending)

  for (const { isOwnView, reader } of subscriptions) {
    if (!reader!.isVisible) continue
    const { latest, shown } = reader!
    if (
      latest.placeholderFor === 'hidden' ||
      (!latest.placeholderFor && !reader!.isCurrent(latest))
    ) {
      catchUp(reader!)
    } else if (isAnyPending && (isOwnView || unchecked.has(reader!))) {
      // A source that has woken in this commit has sent its reader the present already.
      check(latest.at > committedAt ? latest : shown)
    }
  }
  repair()
}
