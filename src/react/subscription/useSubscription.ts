import { useContext, useState } from 'react'
import type { KeyedNode } from '../../ecosystem/nodes/index.js'
import { hasDocument, hydratingRender } from '../../ecosystem/snapshots/index.js'
import { withoutFlush } from '../../graph/index.js'
import { getContexts, type Provided } from '../contexts.js'
import { useBeforePaint } from '../useBeforePaint.js'
import { useIsHydrating } from '../useIsHydrating.js'
import { useTenancy } from '../useTenancy.js'
import { dismissScout, Subscription } from './Subscription.js'
import type { View } from './View.js'
import { closeWave } from './waves.js'

/** What a hook has to choose its view with. */
export interface Render {
  readonly provided: Provided | undefined
  readonly isHydrating: boolean
  readonly subscription: Subscription
  /** The newest view that React has let through to this render. None before the first commit. */
  readonly view: View | undefined
}

const createSubscription = (): Subscription => new Subscription()

/**
 * The hook behind every hook that follows a node. `choose` returns the view that it was given, or
 * one of a new reader, which subscribes if this render commits.
 *
 * A change reaches the component as React state, so it has the priority of the write that caused
 * it, and joins its transition. Before paint, each commit makes sure that nothing on screen tears.
 */
export function useSubscription(choose: (render: Render) => View): View {
  const provided = useContext(getContexts().ecosystem)
  // Until a view has been sent, the state is the subscription itself, which saves a hook.
  const [state, send] = useState<Subscription | View>(createSubscription)
  const sent = 'reader' in state ? state : undefined
  const subscription = sent?.reader.subscription ?? (state as Subscription)

  const isOutdated = subscription.beginRender(send, provided?.mayHydrate ?? true)
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The first render decides, for good.
  const isHydrating = isOutdated !== undefined && useIsHydrating(isOutdated)

  closeWave()
  const render = { isHydrating, provided, subscription, view: subscription.newest(sent) }
  const view = withoutFlush(() => (isHydrating ? chooseHydrating(choose, render) : choose(render)))
  const { reader } = view

  if (reader !== subscription.committed) {
    reader.isHydrating = isHydrating
    subscription.draft = view
    reader.holds?.hold(reader.source as KeyedNode, subscription, isHydrating)
  }

  const deps = [view]
  useTenancy(reader.tenancy, view, deps)
  useBeforePaint(reader.show, deps)

  throwUnlessReady(view, isHydrating)
  return view
}

function chooseHydrating(choose: (render: Render) => View, render: Render): View {
  const hydrating = hydratingRender()
  hydrating.isRunning = hasDocument()
  try {
    return choose(render)
  } finally {
    hydrating.isRunning = false
  }
}

function throwUnlessReady(view: View, isHydrating: boolean): void {
  const { failure, promiseWatch, reader } = view

  if (failure !== undefined) reader.throwFailure(failure)
  if (promiseWatch === undefined || !reader.suspends) return
  if (promiseWatch.failure !== undefined) throw promiseWatch.failure.error
  if (!promiseWatch.isBlocking) return

  if (!isHydrating) reader.holds?.wait(promiseWatch)
  dismissScout()
  throw promiseWatch.whenWoken()
}
