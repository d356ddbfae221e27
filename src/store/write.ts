import { holdFlush, holding, releaseFlush } from '../graph/flush.js'
import type { Action, ActionChain } from './actionTypes.js'
import { lift } from './lift.js'
import { publish, tellWatchers } from './notify.js'
import { reduceStore, type Changes } from './reduce.js'
import { mergeDeep } from './stateNodes.js'
import { nodesOf, type StoreCore } from './StoreCore.js'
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

  if (meta || !Object.is(state, core.state)) {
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
  holdFlush()
  try {
    if (core.subscribers === undefined) tellWatchers(core, state, oldState, chain)
    else publish([{ core, chain, oldState, newState: state, failure: undefined }])
  } finally {
    releaseFlush()
  }
}

function writeHierarchy(core: StoreCore, state: unknown, action: Action, chain: ActionChain): void {
  holding(() => {
    const changes: Changes = new Map()
    try {
      reduceStore(core, state, action, chain, changes)
    } finally {
      const isAlone = changes.size === 1 && core.parents === undefined
      publish(isAlone ? [changes.get(core)!] : lift(changes))
    }
  })
}
