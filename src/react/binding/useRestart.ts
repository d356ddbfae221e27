import { useSyncExternalStore } from 'react'
import { ensureFresh } from '../../graph/index.js'
import { getJournal } from './journal.js'
import type { Moment } from './Moment.js'
import { without } from './Past.js'
import type { View } from './Reader.js'
import { never, subscribeToNothing } from './useIsHydrating.js'

// When a render that could yield is over, React asks each external store whether to start again, and
// does so at once, without yielding. That is the last resort of a reader that could not be sure of
// taking its render's moment: it has no provider, or its source has no value for that moment.

/** What is known of the render that has just ended. */
interface Ending {
  /** The graph without the updates that mounted readers wait for, and none of them has rendered. */
  readonly moment: Moment | undefined
  /** How many first views it has, and whether a write has outdated any. */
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

function mustRestart(view: View, isAhead: boolean): boolean {
  const { reader } = view
  if (ending === undefined) {
    const pending = getJournal().updates.filter(update => update.isPending && !update.isFromRender)
    const rendered = new Set(pending.filter(({ views }) => views.some(isRendered)))
    const tasks = new Set([...rendered].map(({ task }) => task))
    const omitted = pending.filter(update =>
      update.leaders ? !tasks.has(update.task) : !rendered.has(update),
    )
    ending = { isOutdated: false, isRestarting: false, moment: without(omitted), views: 0 }
    void Promise.resolve().then(forgetEnding)
  }

  ensureFresh(reader.source)
  const { moment } = ending
  ending.isOutdated ||= !reader.isCurrent(view)
  // A single view has no other to disagree with.
  const mayDisagree = ++ending.views > 1 && ending.isOutdated
  return (ending.isRestarting = isAhead || mayDisagree || (!!moment && !reader.isAt(view, moment)))
}

function isRendered({ at, reader }: View): boolean {
  return reader.owner.rendered.at >= at
}
