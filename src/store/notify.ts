import {
  deferError,
  deferralDepth,
  DEV,
  isSame,
  MAX_ECHOES,
  type Subscription,
} from '../graph/index.js'
import type { ActionChain } from './actionTypes.js'
import { detailedTypeof } from './detailedTypeof.js'
import type { Change, Round, StoreCore } from './StoreCore.js'
import type { Subscriber } from './types.js'

/** Adds a subscriber to the store. */
export function subscribe(core: StoreCore, subscriber: Subscriber): Subscription {
  const callbacks = typeof subscriber === 'function' ? { next: subscriber } : subscriber

  for (const name of ['next', 'error', 'effects'] as const) {
    const callback = callbacks[name]
    if (callback && typeof callback !== 'function') {
      throw new TypeError(
        `subscriber.${name} must be a function. Received ${detailedTypeof(callback)}.`,
      )
    }
  }

  const subscribers = (core.subscribers ??= new Set())
  const subscribed = { callbacks, isActive: true }
  subscribers.add(subscribed)

  return {
    unsubscribe() {
      subscribed.isActive = false
      subscribers.delete(subscribed)
    },
  }
}

/** Tells the store's watchers, if its state changed. Needs an open deferral. */
export function tellWatchers(
  { firstWatching }: StoreCore,
  newState: unknown,
  oldState: unknown,
  chain: ActionChain,
): void {
  if (isSame(newState, oldState)) return

  for (let entry = firstWatching; entry !== undefined; entry = entry.next) {
    try {
      entry.watcher?.(newState, oldState, chain)
    } catch (error) {
      deferError(error)
    }
  }
}

/**
 * Tells watchers and then subscribers of one operation's changes. If one of the stores is in an
 * unfinished round, subscribers hear at the end of that round instead. Needs an open deferral.
 */
export function publish(changes: Change[]): void {
  const openRound = findOutermostRound(changes)
  const round = openRound ?? { changes, depth: deferralDepth() }
  const count = changes.length

  for (const change of changes) {
    change.core.round = round
    openRound?.changes.push(change)
  }
  // Counted, since a watcher that writes makes a new round's list grow.
  for (let index = 0; index < count; index++) {
    const { core, newState, oldState, chain } = changes[index]
    tellWatchers(core, newState, oldState, chain)
  }
  if (openRound === undefined) deliver(round)
}

/** `publish` for an operation on one store, which needs no queue unless someone writes. */
export function publishOne(change: Change): void {
  const { core } = change
  if (core.round !== undefined) return publish([change])

  const round: Round = (core.round = { changes: [], depth: deferralDepth() })
  try {
    tellWatchers(core, change.newState, change.oldState, change.chain)
    tellSubscribers(change)
    if (round.changes.length > 0) deliver(round)
  } finally {
    if (core.round === round) core.round = undefined
  }
}

function findOutermostRound(changes: Change[]): Round | undefined {
  let outermost: Round | undefined
  for (const { core } of changes) {
    if (core.round && (!outermost || core.round.depth < outermost.depth)) outermost = core.round
  }
  return outermost
}

function deliver(round: Round): void {
  const { changes } = round
  let echoes = 0

  try {
    for (const change of changes) {
      const count = changes.length
      tellSubscribers(change)
      if (changes.length > count && ++echoes > MAX_ECHOES) {
        throw new Error(
          `Stopped an update loop: store subscribers keep writing to the stores that they follow.${DEV ? ' Make one of the writes conditional.' : ''}`,
        )
      }
    }
  } finally {
    for (const { core } of changes) if (core.round === round) core.round = undefined
  }
}

function tellSubscribers({ core, chain, oldState, newState, failure }: Change): void {
  const { store, subscribers } = core
  if (subscribers === undefined) return
  const hasChanged = !Object.is(newState, oldState)

  // A set's iterator reaches what is added during the loop, and skips what is deleted.
  for (const subscribed of subscribers) {
    // The callbacks are called as methods, which the subscribers of RxJS need.
    const { callbacks } = subscribed
    try {
      if (failure && callbacks.error) callbacks.error(failure.error)
      if (hasChanged && callbacks.next && subscribed.isActive) {
        callbacks.next(newState, oldState, chain)
      }
      if (callbacks.effects && subscribed.isActive) {
        callbacks.effects({ action: chain, error: failure?.error, newState, oldState, store })
      }
    } catch (error) {
      deferError(error)
    }
  }
}
