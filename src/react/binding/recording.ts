import { renderState } from '../../ecosystem/snapshots/index.js'
import {
  enqueue,
  hasQueuedWork,
  isDormant,
  LISTENERS,
  now,
  observeGraph,
  type GraphNode,
  type GraphObserver,
} from '../../graph/index.js'
import { join, placeUpdate, pruneJournal } from './followers.js'
import { getJournal } from './journal.js'
import { startTransition } from './react.js'
import type { View } from './Reader.js'
import type { RenderTracker } from './RenderTracker.js'
import { renderBeforeInputEnds } from './typing.js'
import { leadersOf, Update } from './Update.js'

/** A hook or a provider has rendered in this task, and nothing has committed since. */
let isRendering = false

const observer: GraphObserver = {
  onWrite(node, oldValue, askedAt) {
    const update = openUpdate(askedAt)
    update.keep(node, oldValue).writtenAtAfter = now() + 1

    const { trackers } = getJournal()
    if (trackers.size === 0 || update.isFromRender) return
    for (const tracker of trackers) if (tracker.caresFor(node)) announceLater(update, tracker)
  },

  onChange(node, oldValue) {
    // A dormant node's old value may be from any time before.
    if (!isDormant(node)) runningUpdate()?.keep(node, oldValue)
  },

  onDrop(link) {
    runningUpdate()?.keepLink(link)
  },

  onFlush() {
    const journal = getJournal()
    const { open, updates } = journal
    if (open === undefined) return
    journal.open = undefined
    open.until = now()
    placeUpdate(open)

    // A task may make any number of writes that nothing shows.
    const before = updates.at(-2)
    if (!open.isSilent || before?.task !== open.task || !before.isSilent) return
    before.append(updates.pop()!)
    before.until = open.until
  },

  onDeferredWrite: renderBeforeInputEnds,
}

export function countReaders(change: number): void {
  if ((getJournal().readers += change) <= 1) observeIfNeeded()
}

/** A render under `tracker` has read `node`, and no listener would hear of a write to that. */
export function trackRead(tracker: RenderTracker, node: GraphNode): void {
  if (!tracker.addRead(node)) return
  getJournal().trackers.add(tracker)
  observeIfNeeded()
}

/** A render under `committed` has committed. Providers that never did are likely abandoned by now. */
export function stopTracking(committed: RenderTracker | undefined): void {
  const { trackers } = getJournal()
  isRendering = false
  if (trackers.size === 0) return
  for (const tracker of trackers) {
    if (tracker !== committed && tracker.hasCommitted) continue
    tracker.forgetReads()
    trackers.delete(tracker)
  }
  observeIfNeeded()
}

/** Gives React a view that the running flush has caused. */
export function sendView(view: View, replaced: View, tracker: RenderTracker | undefined): Update {
  const update = getJournal().open ?? openUpdate(undefined)
  const { reader } = view
  update.until = view.at
  update.task.leaders.add(update)

  // React has not begun on the question, which may be urgent, so the answer takes its place.
  if (update.asker && replaced.at > Math.max(update.asker.at, reader.owner.rendered.at)) {
    update.views.push((reader.latest = Object.assign(replaced, view)))
    return update
  }

  update.views.push(view)
  deliver(update, view, tracker)
  return update
}

/** A hook or a provider is rendering. Returns what stands for this time slice. */
export function noteRender(): number {
  const journal = getJournal()
  if (!isRendering) {
    isRendering = true
    journal.sliceStart = journal.renders
    void Promise.resolve().then(() => (isRendering = false))
  }
  journal.renders++
  endTask()
  return journal.sliceStart
}

/** The task that was writing is over, or React has begun to render. */
function endTask(): void {
  const journal = getJournal()
  journal.task = undefined
  // Writes whose flush is still to come belong with the views that it will send.
  if (journal.open !== undefined && !hasQueuedWork(LISTENERS)) journal.open = undefined
}

/** Readers hear of a write at the priority of its flush, which may come later. So must `tracker`. */
function announceLater(update: Update<View>, tracker: RenderTracker): void {
  const perform = (): void => deliver(update, undefined, tracker)
  enqueue(LISTENERS, { subject: 'EcosystemProvider', perform, abandon() {} })
}

/** Tells React of `update` at the priority of what is running, unless it answers a transition. */
function deliver(
  update: Update<View>,
  view: View | undefined,
  tracker: RenderTracker | undefined,
): void {
  if (update.asker) startTransition(post.bind(undefined, update, view, tracker))
  else post(update, view, tracker)
}

function post(
  update: Update<View>,
  view: View | undefined,
  tracker: RenderTracker | undefined,
): void {
  const isAnnounced = tracker !== undefined && !update.isFromRender
  update.isSent = true
  if (isAnnounced && tracker.announce(update) && view) getJournal().trackers.add(tracker)
  if (view === undefined) return

  if (update.asker && !update.hasJoined) join([update.asker])
  update.hasJoined = true
  view.announcedAt = isAnnounced ? update.at : 0
  view.reader.owner.send(view)
}

function runningUpdate(): Update | undefined {
  const { open } = getJournal()
  return open?.views.length === 0 ? open : undefined
}

function openUpdate(askedAt: number | undefined): Update<View> {
  const journal = getJournal()
  // What a listener or an effect writes has not caused the views that were sent before it.
  if (journal.open?.views.length === 0) return journal.open

  if (journal.task === undefined) {
    journal.task = { leaders: new Set() }
    void Promise.resolve().then(closeTask)
  }
  const asker = journal.open?.asker ?? (askedAt === undefined ? undefined : findAsker(askedAt))
  const update = new Update(journal.task, asker, isRendering || renderState().isRendering)
  journal.updates.push((journal.open = update))
  return update
}

function closeTask(): void {
  endTask()
  pruneJournal()
}

/** The update that is still pending on screen, and that was running at `askedAt`. */
function findAsker(askedAt: number): Update<View> | undefined {
  const update = getJournal().updates.find(({ at, until }) => at < askedAt && askedAt <= until)
  return update && leadersOf([update]).find(each => each.awaitedView)
}

/** With nobody to need the journal, the graph is not observed, and a write costs nothing more. */
function observeIfNeeded(): void {
  const journal = getJournal()
  observeGraph(journal.readers + journal.trackers.size > 0 ? observer : undefined)
  if (journal.readers > 0) return
  journal.updates = []
  journal.open = undefined
  journal.unchecked.clear()
}
