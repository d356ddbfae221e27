import type { KeyedNode } from '../../ecosystem/nodes/index.js'
import { endHydratingRender } from '../../ecosystem/snapshots/index.js'
import { flushListeners, isLazy, withoutFlush } from '../../graph/index.js'
import type { Provided } from './contexts.js'
import { holdsOf } from './Holds.js'
import { getJournal } from './journal.js'
import { Presence } from './Presence.js'
import type { Owner, Reader, View } from './Reader.js'
import { countReaders, sendView, stopTracking } from './recording.js'
import { catchUp, check, placeUnshown, repair } from './repair.js'
import { rememberServed } from './served.js'
import type { Update } from './Update.js'
import { forgetEnding } from './useRestart.js'

/** Those that have committed in this task. The first `subscribedCount` have been dealt with. */
let committed: Subscription[] = []
let subscribedCount = 0

/** One hook call in one component, for as long as that is mounted. It has one reader at a time. */
export class Subscription extends Presence implements Owner {
  /** The reader of the view that has committed. */
  reader: Reader | undefined = undefined
  send!: (view: View) => void
  provided: Provided | undefined = undefined
  /** The view of its latest render, which is the only one that can still commit. */
  rendered!: View
  appliedIn = 0
  /** Whether that render took the view for itself, so that no update answers for it. */
  isOwnView = false
  isHydrating = false
  /** Whether it calls `useRestart`, which its first render decides for good. */
  mayRestart: boolean | undefined = undefined

  private subscribed: Reader | undefined = undefined

  /** A render may have committed a newer view than the one in React's state. */
  newest(sent: View | undefined): View | undefined {
    const shown = this.reader?.shown
    return sent !== undefined && sent.reader === shown?.reader && sent.at > shown.at ? sent : shown
  }

  sendChange(view: View, replaced: View): Update {
    return sendView(view, replaced, this.provided?.tracker)
  }

  /** Subscribes the reader that has committed. Returns the one that it replaces. */
  subscribe(): Reader | undefined {
    const { reader, subscribed } = this
    if (this.state === 'gone') return undefined
    reader!.onCommit()
    if (reader === subscribed) return undefined

    this.subscribed = reader
    if (subscribed === undefined) countReaders(1)
    reader!.subscribe()
    const { source } = reader!
    if (source.container) holdsOf(source.container).handOver(source as KeyedNode, this)
    return subscribed
  }

  protected record(): void {
    const view = this.rendered
    const reader = (this.reader = view.reader)
    reader.shown = view
    if (view.at >= reader.latest.at) reader.latest = view
    enqueueCommit(this)

    if (!this.isHydrating) return
    rememberServed(reader.source)
    withoutFlush(endHydratingRender)
  }

  /** The first layout effect of a commit acts for all, and so before any paint or other update. */
  protected verify(): void {
    if (this.state === 'hidden') {
      this.state = 'committing'
      this.isOwnView = true
      enqueueCommit(this)
    }
    if (subscribedCount === committed.length) return

    const subscriptions = committed.slice(subscribedCount)
    try {
      subscribeAll()
      flushListeners()
    } finally {
      compareWithGraph(subscriptions)
    }
  }

  protected release(): void {
    const { subscribed } = this
    if (subscribed === undefined) return
    this.subscribed = undefined
    countReaders(-1)
    subscribed.stop()
    // A function atom's mount effects are cleaned up with the component's own, not a task later.
    if (isLazy(subscribed.source) && subscribed.source.container) flushListeners()
  }
}

function enqueueCommit(subscription: Subscription): void {
  if (committed.push(subscription) > 1) return

  void Promise.resolve().then(() => {
    // A hidden tree commits with no layout effects.
    for (const each of committed) if (each.state === 'committing') each.state = 'hidden'
    try {
      subscribeAll()
    } finally {
      committed = []
      subscribedCount = 0
    }
  })
}

/** All subscribe before any lets go, so that what one component hands to another stays alive. */
function subscribeAll(): void {
  const subscriptions = committed.slice(subscribedCount)
  if (subscriptions.length === 0) return
  subscribedCount = committed.length

  forgetEnding()

  withoutFlush(() => {
    const replaced = subscriptions.map(each => each.subscribe())
    for (const reader of replaced) reader?.stop()
    for (const { provided, reader } of subscriptions) {
      stopTracking(provided?.tracker)
      if (reader!.source.container) holdsOf(reader!.source.container).sweep()
    }
  })
}

/** Nothing has told a reader of what changed between its render and its commit, or while hidden. */
function compareWithGraph(subscriptions: Subscription[]): void {
  placeUnshown()
  const { unchecked, updates } = getJournal()
  const isAnyPending = updates.some(update => update.isPending)

  for (const { isOwnView, reader } of subscriptions) {
    if (!reader!.isVisible) continue
    const { latest, shown } = reader!
    if (latest.placeholder === 'hidden' || (!latest.placeholder && !reader!.isCurrent(latest))) {
      catchUp(reader!)
    } else if (isAnyPending && (isOwnView || unchecked.has(reader!))) {
      check(shown)
    }
  }
  repair()
}
