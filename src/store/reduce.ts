import type { Action, ActionChain } from './actionTypes.js'
import { hasKey, sliceOf } from './stateNodes.js'
import {
  assertNotReducing,
  nodesOf,
  openChange,
  type BranchNode,
  type Change,
  type StoreCore,
  type Tree,
} from './StoreCore.js'
import type { HierarchyConfig } from './types.js'
import { zeduxTypes } from './zeduxTypes.js'

/** The changes of one operation by store, children before parents. */
export type Changes = Map<StoreCore, Change>

/** One action on its way through one store's tree. */
interface Pass {
  readonly action: Action
  readonly changes: Changes
  readonly nodes: HierarchyConfig
}

/** Whether the action carries a state to set. */
export function isSetter({ type }: Action): boolean {
  return type === zeduxTypes.hydrate || type === zeduxTypes.merge
}

/**
 * Runs an action through a store and the stores under it, starting from `state`. Each of them takes
 * its new state and is added to `changes`. Nobody is told yet.
 */
export function reduceStore(
  core: StoreCore,
  state: unknown,
  action: Action,
  chain: ActionChain,
  changes: Changes,
): void {
  assertNotReducing(core, 'dispatch')
  const change = openChange(core, chain)
  const { tree } = core

  core.isReducing = true
  try {
    if (tree) state = reduceTree(tree, state, { action, changes, nodes: nodesOf(core) })
    core.state = change.newState = state
  } catch (error) {
    change.failure = { error }
    throw error
  } finally {
    core.isReducing = false
    changes.set(core, change)
  }
}

function reduceTree(tree: Tree, state: unknown, pass: Pass): unknown {
  if (typeof tree === 'function') return tree(state, pass.action)
  return 'children' in tree ? reduceBranch(tree, state, pass) : reduceChild(tree, state, pass)
}

function reduceBranch({ children }: BranchNode, state: unknown, pass: Pass): unknown {
  const { action, nodes } = pass
  if (state === undefined) state = nodes.create()

  let newState: unknown = nodes.create()
  let hasChanged = !nodes.isNode(state)

  for (const key in children) {
    const child = children[key]
    const oldSlice = sliceOf(nodes, state, key)
    const slice = reduceTree(child, oldSlice, pass)

    newState = nodes.set(newState, key, slice)
    hasChanged ||=
      !Object.is(slice, oldSlice) ||
      // A child store gets its key on attachment, even if it has no state to put there.
      (slice === undefined &&
        action.type === zeduxTypes.prime &&
        'store' in child &&
        !hasKey(nodes, state, key))
  }

  // An empty branch has no slice that could change, so it has to shed stray keys here.
  return hasChanged || (nodes.size(newState) === 0 && nodes.size(state) > 0) ? newState : state
}

function reduceChild(child: StoreCore, slice: unknown, { action, changes }: Pass): unknown {
  // A store that can be reached by two paths still handles the action once.
  if (changes.has(child)) return child.state

  if (!isSetter(action)) {
    const inherited = { metaType: zeduxTypes.inherit, payload: action }
    reduceStore(child, child.state, action, inherited, changes)
  } else if (!Object.is(slice, child.state)) {
    const hydration = { meta: undefined, payload: slice, type: zeduxTypes.hydrate }
    reduceStore(child, slice, hydration, hydration, changes)
  }
  return child.state
}
