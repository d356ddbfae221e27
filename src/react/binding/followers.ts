import { Footprint } from './Footprint.js'
import { getJournal } from './journal.js'
import { startTransition } from './react.js'
import type { Standby, View } from './Reader.js'
import { isUnshown, leadersOf, type Task, type Update } from './Update.js'

/** Past this many, unseen writes that later ones have replaced are forgotten, with their old values. */
const LONG_JOURNAL = 100

/** A task may make thousands of followers, which should share the index of what was pending before. */
let last: { task: Task; footprint: Footprint | undefined } | undefined

/**
 * Has the rest of the transition of `update`, if it is in one, commit with the earlier updates whose
 * data it shares. If no reader shows `update`, it waits with those and with its task.
 */
export function placeUpdate(update: Update<View>): void {
  const { updates } = getJournal()
  update.isFollower = update.views.length === 0
  // With views it cannot tear, since its commit would hurry the others. Joining them only spares a
  // fallback, which is not worth searching a long journal for.
  if (!update.isFollower && (updates.length > LONG_JOURNAL || !updates.some(isBegun))) return

  const leaders = addLeaders(update)
  if (!update.isFromRender) join(update.isFollower ? leaders : leaders.filter(isBegun))
}

/** Has the transition that is running commit with `updates`. React does so if both set one state. */
export function join(updates: Update<View>[]): void {
  // React would not always go on to the transitions that those have joined in their turn.
  const all = new Set(updates)
  for (const task of new Set(updates.map(update => update.task))) {
    for (const leader of task.leaders) if (leader.task !== task) all.add(leader)
  }

  for (const update of all) {
    const view = update.awaitedView ?? update.views.find(isUnshown)
    if (view === undefined) continue
    const send = view.reader.owner.send.bind(undefined, standbyFor(view))
    // If React has begun on it, an urgent write must not interrupt. If not, it may be urgent itself,
    // and then a transition would be one render too many.
    if (view.appliedIn > 0) startTransition(send)
    else send()
  }
}

/**
 * Changes nothing, unless React comes to it while `view` is begun and not shown. If React parts the
 * two after all, it then overtakes the view, and the repair sees that.
 */
function standbyFor(view: View): Standby {
  const { latest } = view.reader
  let copy: View | false | undefined
  // React applies it again in later renders, which must agree with the first.
  return () => (copy ??= view.appliedIn > 0 && isUnshown(view) && { ...latest, announcedAt: 0 })
}

/** Forgets the updates that no reader shows and that have nothing to wait for: they count as shown. */
export function pruneJournal(): void {
  const journal = getJournal()
  const { open, updates } = journal
  // Its readers have gone, or its flush was left for later.
  for (const update of updates) {
    if (update === open || update.isFollower || update.isPending || update.wasShown) continue
    update.isFollower = true
    addLeaders(update)
  }
  last = undefined

  const kept = updates.filter(update => !update.isFollower || update.isPending)
  journal.updates = kept.length > LONG_JOURNAL ? kept.filter(each => !each.isSuperseded) : kept
}

/** Adds the earlier updates that `update` rests on to its task's leaders. Returns the new ones. */
function addLeaders(update: Update<View>): Update<View>[] {
  const { task } = update
  if (last?.task !== task) {
    const { updates } = getJournal()
    const first = updates.findIndex(each => each.task === task)
    const pending = updates.slice(0, first).filter(each => each.isPending)
    last = { footprint: pending.length > 0 ? new Footprint(pending) : undefined, task }
  }

  const { footprint } = last
  if (footprint === undefined) return []
  footprint.addUpdate(update)
  const leaders = leadersOf(footprint.needed).filter(leader => !task.leaders.has(leader))
  footprint.clear()
  for (const leader of leaders) task.leaders.add(leader)
  return leaders
}

/** Whether React has rendered a view of `update` and not committed it, as only a transition does. */
function isBegun(update: Update<View>): boolean {
  return !!update.awaitedView?.appliedIn
}
