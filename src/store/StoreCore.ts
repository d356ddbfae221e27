import { DEV } from '../graph/index.js'
import type { ActionChain, Reducer, Untyped } from './actionTypes.js'
import type { HierarchyConfig, SubscriberObject } from './types.js'

/** Told of a change of state as soon as the whole hierarchy has it, ahead of any subscriber. */
export type Watcher<State = unknown> = (
  newState: State,
  oldState: State,
  chain: ActionChain,
) => void

/** One watcher in a store's list. A list is far cheaper than a set for the two that most stores have. */
export interface Watching {
  /** None once it has been stopped. */
  watcher: Watcher | undefined
  /** The atom instance that it works for, if any. */
  owner: object | undefined
  previous: Watching | undefined
  next: Watching | undefined
}

/** A store's hierarchy, checked and merged. A child store stands in it as its core. */
export type Tree = Reducer<unknown> | StoreCore | BranchNode

/** A branch of a `Tree`. It is never mutated, and `children` has no prototype. */
export interface BranchNode {
  readonly children: Record<string, Tree>
  /** The keys of `children`, which is slow to enumerate. */
  readonly keys: readonly string[]
}

/** One place in one parent's tree where a child store sits. */
export interface Mount {
  readonly parent: StoreCore
  readonly child: StoreCore
  readonly path: string[]
}

/** A reducer with side effects, which has to know where it sits. */
export interface MountAware {
  /** Called before the store is primed. What it returns is called after that, in the same deferral. */
  $onMount(core: StoreCore, path: string[]): () => void
}

/** One call of `subscribe`. */
export interface Subscribed {
  readonly callbacks: SubscriberObject
  isActive: boolean
}

/** What one operation did to one store. */
export interface Change {
  readonly core: StoreCore
  readonly chain: ActionChain
  readonly oldState: unknown
  newState: unknown
  /** What a reducer in or under the store threw. Boxed, because `undefined` can be thrown. */
  failure: { error: unknown } | undefined
}

/** Changes that wait their turn to be told to subscribers. */
export interface Round {
  readonly changes: Change[]
  /** Greater for a round that began inside another. */
  readonly depth: number
}

/**
 * Everything about a store that changes. It is one object apart from the store, so that a subclass
 * has a single name to avoid, and a write through `Object.create(store)` shadows nothing.
 */
export interface StoreCore {
  readonly store: Untyped
  state: unknown
  tree: Tree | undefined
  /** Where child stores sit in its tree, in key order. */
  children: Mount[] | undefined
  /** Where it sits in other stores' trees. */
  parents: Mount[] | undefined
  /** Its part in the operation that is being lifted, and unset at all other times. */
  change: Change | undefined
  firstWatching: Watching | undefined
  lastWatching: Watching | undefined
  subscribers: Set<Subscribed> | undefined
  /** The unfinished round that holds its latest change, which its next change has to follow. */
  round: Round | undefined
  isReducing: boolean
}

/** Returns the core of a store that has no hierarchy and no audience yet. */
export function createCore(store: object, state: unknown): StoreCore {
  return {
    store,
    state,
    tree: undefined,
    children: undefined,
    parents: undefined,
    change: undefined,
    firstWatching: undefined,
    lastWatching: undefined,
    subscribers: undefined,
    round: undefined,
    isReducing: false,
  }
}

/** Starts the record of what `chain` does to a store. */
export function openChange(core: StoreCore, chain: ActionChain): Change {
  return { core, chain, oldState: core.state, newState: core.state, failure: undefined }
}

/** Returns the `hierarchyConfig` of the store's own class. */
export function nodesOf({ store }: StoreCore): HierarchyConfig {
  return store.constructor.hierarchyConfig
}

/** Returns what sits at `path` in a tree. */
export function treeAt(tree: Tree | undefined, path: string[]): Tree | undefined {
  for (const key of path) tree = tree && 'keys' in tree ? tree.children[key] : undefined
  return tree
}

/** Throws if one of the store's reducers is running. */
export function assertNotReducing(core: StoreCore, method: string): void {
  if (core.isReducing) {
    throw new Error(
      `store.${method}() cannot be called in a reducer.${DEV ? " Use the reducer's arguments." : ''}`,
    )
  }
}
