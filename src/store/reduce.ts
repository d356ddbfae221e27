import type { Action, ActionChain } from './actionTypes.js'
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

/** One action on its way through one store's tree. */
interface Pass {
  readonly action: Action
  readonly changes: Change[]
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
  changes: Change[],
): void {
  assertNotReducing(core, 'dispatch')
  const change = openChange(core, chain)
  const { tree } = core

  core.isReducing = true
  try {
    if (typeof tree === 'function') state = tree(state, action)
    else if (tree) state = reduceTree(tree, state, { action, changes, nodes: nodesOf(core) })
    core.state = change.newState = state
  } catch (error) {
    change.failure = { error }
    throw error
  } finally {
    core.isReducing = false
    changes.push(change)
  }
}

function reduceTree(tree: Tree, state: unknown, pass: Pass): unknown {
  if (typeof tree === 'function') return tree(state, pass.action)
  return 'keys' in tree ? reduceBranch(tree, state, pass) : reduceChild(tree, state, pass)
}

function reduceBranch({ children, keys }: BranchNode, state: unknown, pass: Pass): unknown {
  const { nodes } = pass
  if (state === undefined) state = nodes.create()

  const isNode = nodes.isNode(state)
  let newState: unknown = nodes.create()
  let hasChanged = !isNode

  for (const key of keys) {
    const oldSlice: unknown = isNode ? nodes.get(state, key) : undefined
    const slice = reduceTree(children[key], oldSlice, pass)

    newState = nodes.set(newState, key, slice)
    hasChanged ||= !Object.is(slice, oldSlice)
  }

  // An empty branch has no slice that could change, so it has to shed stray keys here.
  return hasChanged || (keys.length === 0 && nodes.size(state) > 0) ? newState : state
}

function reduceChild(child: StoreCore, slice: unknown, { action, changes }: Pass): unknown {
  // A store that can be reached by two paths still handles the action once.
  if (child.parents!.length > 1 && changes.some(({ core }) => core === child)) return child.state

  if (!isSetter(action)) {
    const inherited = { metaType: zeduxTypes.inherit, payload: action }
    reduceStore(child, child.state, action, inherited, changes)
  } else if (!Object.is(slice, child.state)) {
    const hydration = { meta: undefined, payload: slice, type: zeduxTypes.hydrate }
    reduceStore(child, slice, hydration, hydration, changes)
  }
  return child.state
}
