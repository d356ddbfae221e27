import { aliasObservable, type Subscription } from '../graph/index.js'
import type { ActionChain } from './actionTypes.js'
import { subscribe } from './notify.js'
import type { StoreCore } from './StoreCore.js'

/** Receives a store's actions. The stream never completes. */
export type ActionObserver = {
  complete?: () => unknown
  /** Called in place of `next` when a reducer throws. */
  error?: (error: unknown) => unknown
  next?: (chain: ActionChain) => unknown
}

/** An observable of every action that reaches a store. */
export interface ActionStream {
  subscribe(observer: ActionObserver | ((chain: ActionChain) => unknown)): Subscription
  '@@observable'(): ActionStream
  [Symbol.observable](): ActionStream
}

/** Returns the stream of a store's actions. */
export function createActionStream(core: StoreCore): ActionStream {
  const stream = {
    subscribe: observer => observeActions(core, observer),
    '@@observable': () => stream,
  } as ActionStream

  return aliasObservable(stream)
}

function observeActions(
  core: StoreCore,
  observer: ActionObserver | ((chain: ActionChain) => unknown),
): Subscription {
  if (typeof observer === 'function') {
    return subscribe(core, { effects: ({ action }) => observer(action) })
  }

  // The effect alone cannot tell a reducer that threw `undefined` from one that did not throw.
  let hasFailed = false

  return subscribe(core, {
    error: () => (hasFailed = true),
    effects({ action, error }) {
      const isError = hasFailed
      hasFailed = false
      if (isError) observer.error?.(error)
      else observer.next?.(action)
    },
  })
}
