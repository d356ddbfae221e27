import { tick, type GraphNode } from '../../graph/index.js'
import { pruneJournal } from './followers.js'
import { Footprint } from './Footprint.js'
import { getJournal } from './journal.js'
import { without } from './Past.js'
import type { Reader, View } from './Reader.js'
import { isUnshown, leadersOf, type Task, type Update } from './Update.js'

/** Has `repair` compare `view` with the screen, for as long as an earlier update is pending. */
export function check(view: View): void {
  const { unchecked } = getJournal()
  unchecked.delete(view.reader)
  unchecked.set(view.reader, { view, since: tick() })
}

/** Gives `reader` the present, before paint. That may reveal a pending update in turn. */
export function catchUp(reader: Reader): void {
  reader.catchUp()
  if (reader.isVisible) check(reader.latest)
}

/** Runs in a commit. Hurries each pending update that the screen would be torn without. */
export function repair(): void {
  const journal = getJournal()
  for (;;) {
    pruneJournal()
    const pending = journal.updates.filter(update => update.isPending)
    const due = pending.length > 0 ? findRevealed(pending) : []
    if (due.length === 0) {
      if (pending.length === 0) journal.unchecked.clear()
      journal.updates = journal.updates.filter(
        update => update.isPending || update === journal.open,
      )
      return
    }

    journal.repairs++
    const readers = new Set<Reader>()
    for (const update of due) {
      update.isHurried = true
      for (const view of update.views) if (isUnshown(view)) readers.add(view.reader)
    }
    readers.forEach(catchUp)
  }
}

function findRevealed(pending: Update<View>[]): Update<View>[] {
  const ahead = findViewsAhead(pending)
  const footprint = new Footprint(pending)
  const due = new Set<Update<View>>()
  const tasks = new Set<Task>()
  const needed: Update<View>[] = []
  const dropped: GraphNode[] = []

  // Only what came later can rest on an update, so the footprint grows from the newest back.
  for (const update of [...getJournal().updates].reverse()) {
    while (ahead.length > 0 && ahead.at(-1)!.since > update.at) {
      footprint.addUpstreamOf(ahead.pop()!.view.reader.source)
    }

    if (!update.isHurried && update.views.some(isOvertaken)) tasks.add(update.task)

    if (!update.isPending) {
      footprint.addUpdate(update)
      // Its views were taken before a later update dropped those links.
      for (const node of dropped.splice(0)) footprint.addUpstreamOf(node)
    } else if (footprint.needed.has(update)) {
      needed.push(update)
    } else if (update.wasShown) {
      due.add(update)
    } else {
      for (const node of update.dropped.keys()) dropped.push(node)
    }
  }

  for (const update of leadersOf(needed)) {
    due.add(update)
    if (update.views.some(isUncommitted)) tasks.add(update.task)
  }
  // Half of a transition must not show, and its updates are known only by their task.
  for (const { leaders } of tasks) for (const leader of leadersOf(leaders)) tasks.add(leader.task)
  return pending.filter(update => !update.isFollower && (due.has(update) || tasks.has(update.task)))
}

/** One that was rendered and waits behind a fallback has committed, and so was no transition. */
function isUncommitted(view: View): boolean {
  const { at, placeholderFor, reader } = view
  const { rendered } = reader.owner
  const isWaiting = placeholderFor && rendered.reader === reader && rendered.at >= at
  return isUnshown(view) && (reader.isVisible || !isWaiting)
}

/** Whether a more urgent view has brought the news of `view` to the screen. */
function isOvertaken(view: View): boolean {
  const { appliedIn, reader } = view
  return reader.isVisible && !isUnshown(view) && appliedIn !== reader.owner.appliedIn
}

/** The unchecked views that are not known to agree with a screen that lacks `pending`. */
function findViewsAhead(pending: Update<View>[]): { view: View; since: number }[] {
  const { unchecked } = getJournal()
  const screen = without(pending)!
  const ahead = []

  for (const [reader, { since, view }] of [...unchecked]) {
    // A later update that has been shown answers for a view of the present, which it was built on.
    const isFollowed = !view.inputs && (reader.shown.at > since || since < pending[0].at)
    if (reader.isVisible && !isFollowed && reader.isAt(view, screen)) continue
    unchecked.delete(reader)
    if (!reader.isVisible || isFollowed) continue

    const isCurrent = reader.isCurrent(view)
    if (!isCurrent) reader.catchUp()
    ahead.push({ since: isCurrent ? since : tick(), view })
  }
  return ahead.sort((a, b) => a.since - b.since)
}
