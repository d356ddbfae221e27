import { beginDeferral, endDeferral, isSame, preferError } from '../graph/index.js'
import type { Action, ActionChain } from './actionTypes.js'
import { lift } from './lift.js'
import { publish, publishOne, tellWatchers } from './notify.js'
import { reduceStore } from './reduce.js'
import { mergeDeep } from './stateNodes.js'
import { nodesOf, type Change, type StoreCore } from './StoreCore.js'
import { zeduxTypes } from './zeduxTypes.js'

/** Returns the value that a setter's argument stands for. */
export function resolveSettable(core: StoreCore, settable: unknown): unknown {
  if (typeof settable !== 'function') return settable

  try {
    return settable(core.state)
  } catch (cause) {
    throw new Error('Encountered an error while running a state setter. See its cause.', { cause })
  }
}

/** Replaces the state or merges into it, as `type` says, and returns the resulting state. */
export function set(core: StoreCore, type: string, value: unknown, meta: unknown): unknown {
  const state = type === zeduxTypes.merge ? mergeDeep(nodesOf(core), core.state, value) : value

  if (meta || !isSame(state, core.state)) {
    const action = { meta, payload: state, type }
    write(core, state, action, action)
  }
  return core.state
}

/** Performs one whole operation: reducers, starting from `state`, then parents, then notifications. */
export function write(core: StoreCore, state: unknown, action: Action, chain: ActionChain): void {
  if (core.tree !== undefined || core.parents !== undefined) {
    return writeHierarchy(core, state, action, chain)
  }

  const oldState = core.state
  core.state = state
  beginDeferral()
  try {
    if (core.subscribers === undefined) tellWatchers(core, state, oldState, chain)
    else publishOne({ core, chain, oldState, newState: state, failure: undefined })
  } finally {
    endDeferral()
  }
}

function writeHierarchy(core: StoreCore, state: unknown, action: Action, chain: ActionChain): void {
  const changes: Change[] = []

  beginDeferral()
  try {
    try {
      reduceStore(core, state, action, chain, changes)
    } finally {
      if (core.parents === undefined && changes.length === 1) publishOne(changes[0])
      else publish(lift(changes))
    }
  } catch (error) {
    preferError(error)
    throw error
  } finally {
    endDeferral()
  }
}
