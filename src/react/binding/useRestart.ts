import { ensureFresh } from '../../graph/index.js'
import { getJournal } from './journal.js'
import { without, type Past } from './Past.js'
import { useSyncExternalStore } from './react.js'
import type { View } from './Reader.js'
import type { RenderTracker } from './RenderTracker.js'
import { never, subscribeToNothing } from './useIsHydrating.js'

// When a render that could yield is over, React asks each external store whether to start again, in
// the order of the tree, and does so at once, without yielding. That is the last resort of a reader
// that could not be sure of taking its render's moment.

/** What is known of the render that has just ended. */
interface Ending {
  /** The graph without the updates that mounted readers wait for, and none of them has rendered. */
  readonly moment: Past | undefined
  /** How many views it has taken for itself, and whether a write has outdated any. */
  views: number
  isOutdated: boolean
  isRestarting: boolean
}

let ending: Ending | undefined

/** Set while the render in progress is one that `useRestart` has asked for. */
export function restart(): Pick<Ending, 'moment'> | undefined {
  return ending?.isRestarting ? ending : undefined
}

export function forgetEnding(): void {
  ending = undefined
}

/**
 * Has the render start again if `view` turns out to be ahead of the others. `isAhead` says that this is
 * known already. With no `tracker`, every view that is new is given, to show what the render includes.
 */
export function useRestart(
  view: View | undefined,
  isAhead: boolean,
  tracker: RenderTracker | undefined,
): void {
  const { sliceStart } = getJournal()
  let isRendering = true
  const mustRestart = (): boolean => {
    if (isRendering || !isUncommitted(view!)) return false
    ending ??= findEnding(sliceStart)
    // If the provider were in this render, React would have asked that first, which ends its render.
    const isUnsound = tracker ? tracker.endRender() : !view!.appliedIn && disagrees(view!, ending)
    return (ending.isRestarting = isUnsound || isAhead)
  }
  useSyncExternalStore(subscribeToNothing, view && !restart() ? mustRestart : never, never)
  isRendering = false
}

function isUncommitted(view: View): boolean {
  const { isGone, owner, shown } = view.reader
  return owner.rendered === view && (isGone || shown !== view)
}

/** A view that was last applied before `start` is from a render that React has put aside. */
function findEnding(start: number): Ending {
  const pending = getJournal().updates.filter(update => update.isPending && !update.isFromRender)
  const rendered = new Set(
    pending.filter(({ views }) => views.some(view => view.appliedIn >= start)),
  )
  const tasks = new Set([...rendered].map(({ task }) => task))
  const omitted = pending.filter(update =>
    update.isFollower ? !tasks.has(update.task) : !rendered.has(update),
  )
  void Promise.resolve().then(forgetEnding)
  return { isOutdated: false, isRestarting: false, moment: without(omitted, true), views: 0 }
}

/** Whether `view`, which the render has taken for itself, may be from another moment than the rest. */
function disagrees(view: View, ending: Ending): boolean {
  const { reader } = view
  const { moment } = ending
  ensureFresh(reader.source)
  // A mounted reader that has been sent a newer view is known to be behind, and `moment` has that.
  ending.isOutdated ||= view.at >= reader.latest.at && !reader.isCurrent(view)
  // A single view has no other to disagree with.
  return (++ending.views > 1 && ending.isOutdated) || (!!moment && !reader.isAt(view, moment))
}
