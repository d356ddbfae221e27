import { useSyncExternalStore } from 'react'
import { ensureFresh } from '../../graph/index.js'
import { getJournal } from './journal.js'
import type { Moment } from './Moment.js'
import { without } from './Past.js'
import type { View } from './Reader.js'
import type { Update } from './Update.js'
import { never, subscribeToNothing } from './useIsHydrating.js'

// When a render that could yield is over, React asks each external store whether to start again, and
// does so at once, without yielding. That is the last resort of a reader that could not be sure of
// taking its render's moment: it has no provider, or its source has no value for that moment.

/** What is known of the render that has just ended. */
interface Ending {
  /** The graph without the updates that mounted readers wait for, and none of them has rendered. */
  readonly moment: Moment | undefined
  /** The time of its first view that a write has outdated. */
  outdatedAt: number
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
 * Has the render start again if the `first` view of a reader turns out to be ahead of the others.
 * `isAhead` says that this is known already.
 */
export function useRestart(first: View | undefined, isAhead: boolean): void {
  let isRendering = true
  const getSnapshot =
    first && (() => !isRendering && first.reader.isGone && mustRestart(first, isAhead))
  useSyncExternalStore(subscribeToNothing, getSnapshot ?? never, never)
  isRendering = false
}

/** React asks in the order in which it rendered. */
function mustRestart(view: View, isKnownAhead: boolean): boolean {
  const { reader } = view
  if (ending === undefined) {
    const omitted = getJournal().updates.filter(update => update.isPending && isUnrendered(update))
    ending = { isRestarting: false, moment: without(omitted), outdatedAt: Infinity }
    void Promise.resolve().then(forgetEnding)
  }

  ensureFresh(reader.source)
  const { moment, outdatedAt } = ending
  const isAhead =
    isKnownAhead ||
    (view.at > outdatedAt && reader.source.changedAt > outdatedAt) ||
    (moment !== undefined && !reader.isAt(view, moment))
  if (!reader.isCurrent(view)) ending.outdatedAt = Math.min(outdatedAt, view.at)
  return (ending.isRestarting = isAhead)
}

function isUnrendered({ leaders, views }: Update<View>): boolean {
  return (
    leaders?.every(isUnrendered) ?? views.every(({ at, reader }) => reader.owner.rendered.at < at)
  )
}
