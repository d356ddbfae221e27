import type { KeyedNode } from '../../ecosystem/nodes/index.js'
import { hasDocument, renderState } from '../../ecosystem/snapshots/index.js'
import { withoutFlush } from '../../graph/index.js'
import { getContexts } from './contexts.js'
import { holdsOf } from './Holds.js'
import { getJournal } from './journal.js'
import type { Moment } from './Moment.js'
import { without } from './Past.js'
import { previewOf, type Preview } from './Preview.js'
import { useContext, useReducer } from './react.js'
import type { Standby, View } from './Reader.js'
import { noteRender, trackRead } from './recording.js'
import type { RenderTracker } from './RenderTracker.js'
import { served } from './served.js'
import { Subscription } from './Subscription.js'
import { useIsHydrating } from './useIsHydrating.js'
import { restart, useRestart } from './useRestart.js'

/** Returns `view` or a newer one of its reader, or the first view of a new reader. */
export type Choose = (
  subscription: Subscription,
  /** The newest view that React has let through to this render. None before the first commit. */
  view: View | undefined,
  /** What this render shows, unless that is the present. */
  moment: Moment | undefined,
) => View

const createSubscription = (): Subscription | View => new Subscription()

/** React skips the views that have too low a priority for this render, and only this can tell. */
function apply(state: Subscription | View, sent: View | Standby): Subscription | View {
  const view = typeof sent === 'function' ? sent() : sent
  if (!view) return state
  view.appliedIn = (view.reader.owner as Subscription).appliedIn = getJournal().renders
  return view
}

/**
 * The hook behind every hook that follows a node. A change reaches the component as React state, so
 * it has the priority of the write that caused it, and joins its transition. With `isLive`, the
 * component gets the node itself, and so cannot be shown another moment.
 */
export function useView(choose: Choose, isLive = false): View {
  const provided = useContext(getContexts().ecosystem)
  // Until a view has been sent, the state is the subscription itself, which saves a hook.
  const [state, send] = useReducer(apply, undefined, createSubscription)
  const sent = state instanceof Subscription ? undefined : state
  const subscription = (sent?.reader.owner ?? state) as Subscription
  /* eslint-disable react-hooks/rules-of-hooks -- Each condition holds for the component's life. */
  const isHydrating = (provided?.mayHydrate ?? true) && useIsHydrating()

  // React DevTools runs components with setters that do nothing.
  subscription.send ??= send
  subscription.provided = provided
  subscription.isHydrating = isHydrating
  const slice = noteRender()
  const tracker = provided?.tracker

  const newest = subscription.newest(sent)
  const latest = newest?.reader.latest
  if (latest && latest.at > newest.at) tracker?.noteSkipped(latest.announcedAt)
  const moment = isHydrating ? served() : momentOf(tracker)
  const preview = provided && previewOf(provided.ecosystem.container, provided.showings)
  let read = choose.bind(undefined, subscription, newest, moment)
  if (isHydrating) read = whileHydrating(read)
  else if (preview !== undefined) read = throughPreview(read, preview, isLive)
  const view = withoutFlush(read)

  const own = view === newest || isHydrating ? undefined : view
  // No update has taken a hidden reader into account.
  subscription.isOwnView = view !== sent || subscription.state === 'hidden'
  if (own && tracker) trackRead(tracker, view.reader.source)
  if (view.reader !== subscription.reader) holdUntilCommit(view, subscription)
  subscription.useCommit(view)

  const isAhead = !!own?.reader.isGone && moment !== undefined && !own.reader.canRead(moment)
  const isUnsure = !tracker || isAhead || (!!own && tracker.isInDoubt(slice))
  // Not every reader has this hook, which would add a sixth to the time of an update.
  if ((subscription.mayRestart ??= isUnsure)) {
    const isNew = !isHydrating && view !== subscription.reader?.shown
    useRestart(isUnsure && isNew ? view : undefined, isAhead, tracker)
  }
  /* eslint-enable react-hooks/rules-of-hooks */

  throwUnlessReady(view, isHydrating)
  return view
}

function momentOf(tracker: RenderTracker | undefined): Moment | undefined {
  if (tracker === undefined) return restart()?.moment
  return without(tracker.omitted(getJournal().repairs), tracker.isBehind || !!restart())
}

function whileHydrating(read: () => View): () => View {
  return () => {
    const render = renderState()
    render.isHydrating = hasDocument()
    try {
      return read()
    } finally {
      render.isHydrating = false
    }
  }
}

function throughPreview(read: () => View, preview: Preview, isLive: boolean): () => View {
  return () =>
    preview.during(() => {
      const present = read()
      return present.reader.preview(present, preview, isLive)
    })
}

function holdUntilCommit(view: View, subscription: Subscription): void {
  const { promiseWatch, reader } = view
  const { source } = reader
  // A failure does not renew the hold, or a boundary's retries would never get a new try.
  const isFailing = view.failure ?? (reader.suspends && promiseWatch?.failure)
  if (source.container)
    holdsOf(source.container).hold(
      source as KeyedNode,
      subscription,
      subscription.isHydrating,
      !isFailing,
    )
}

function throwUnlessReady(view: View, isHydrating: boolean): void {
  const { failure, promiseWatch, reader } = view

  if (failure !== undefined) reader.throwFailure(failure)
  if (promiseWatch === undefined || !reader.suspends) return
  if (promiseWatch.failure !== undefined) throw promiseWatch.failure.error
  if (!promiseWatch.isBlocking) return

  if (!isHydrating) holdsOf(promiseWatch.owner.container).wait(promiseWatch)
  throw promiseWatch.whenWoken()
}
