import { useSyncExternalStore } from 'react'
import { ensureFresh } from '../../graph/index.js'
import { getJournal } from './journal.js'
import { without, type Past } from './Past.js'
import type { View } from './Reader.js'
import { never, subscribeToNothing } from './useIsHydrating.js'

// When a render that could yield is over, React asks each external store whether to start again, and
// does so at once, without yielding. That is the last resort of a reader that could not be sure of
// taking its render's moment: it has no provider, or its source has no value for that moment.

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
 * Has the render start again if `view`, which it has taken for itself, turns out to be ahead of the
 * others. `isAhead` says that this is known already.
 */
export function useRestart(view: View | undefined, isAhead: boolean): void {
  let isRendering = true
  const getSnapshot =
    view && (() => !isRendering && isUncommitted(view) && mustRestart(view, isAhead))
  useSyncExternalStore(subscribeToNothing, getSnapshot ?? never, never)
  isRendering = false
}

function isUncommitted(view: View): boolean {
  const { isGone, owner, shown } = view.reader
  return owner.rendered === view && (isGone || shown !== view)
}

function mustRestart(view: View, isAhead: boolean): boolean {
  const { reader } = view
  if (ending === undefined) {
    const pending = getJournal().updates.filter(update => update.isPending && !update.isFromRender)
    const rendered = new Set(pending.filter(({ views }) => views.some(view => view.appliedIn > 0)))
    const tasks = new Set([...rendered].map(({ task }) => task))
    const omitted = pending.filter(update =>
      update.isFollower ? !tasks.has(update.task) : !rendered.has(update),
    )
    ending = { isOutdated: false, isRestarting: false, moment: without(omitted, true), views: 0 }
    void Promise.resolve().then(forgetEnding)
  }

  ensureFresh(reader.source)
  const { moment } = ending
  // A mounted reader that has been sent a newer view is known to be behind, and `moment` has that.
  ending.isOutdated ||= view.at >= reader.latest.at && !reader.isCurrent(view)
  // A single view has no other to disagree with.
  const mayDisagree = ++ending.views > 1 && ending.isOutdated
  return (ending.isRestarting = isAhead || mayDisagree || (!!moment && !reader.isAt(view, moment)))
}
