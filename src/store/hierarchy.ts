import { deferFlush } from '../graph/index.js'
import { detailedTypeof, isRecord } from './detailedTypeof.js'
import { setIn } from './stateNodes.js'
import {
  assertNotReducing,
  nodesOf,
  type Mount,
  type MountAware,
  type StoreCore,
  type Tree,
} from './StoreCore.js'
import type { HierarchyConfig } from './types.js'
import { write } from './write.js'
import { zeduxTypes } from './zeduxTypes.js'

/** Merges a descriptor into the store's hierarchy and, if that changes it, primes the result. */
export function extendHierarchy(core: StoreCore, descriptor: unknown): void {
  assertNotReducing(core, 'use')
  const tree = mergeTree(core.tree, descriptor)
  if (tree === core.tree) return

  const mounts = findMounts(core, tree)
  assertNoCycle(core, mounts)

  for (const { child } of core.children ?? []) {
    child.parents = child.parents!.filter(({ parent }) => parent !== core)
  }
  for (const mount of mounts) (mount.child.parents ??= []).push(mount)
  core.children = mounts
  const starts = tellNewReducers(core, tree, core.tree)
  core.tree = tree
  if (!tree) return

  deferFlush(() => {
    prime(core, descriptor)
    for (const start of starts) start()
  })
}

/** Tells each reducer that asks for it, and is new at its place, where it sits. */
function tellNewReducers(
  core: StoreCore,
  tree: Tree | undefined,
  old: Tree | undefined,
  path: string[] = [],
): (() => void)[] {
  if (!tree || tree === old) return []
  if ('$onMount' in tree) return [(tree as MountAware).$onMount(core, path)]
  if (!('keys' in tree)) return []

  const before = old && 'keys' in old ? old.children : undefined
  return tree.keys.flatMap(key =>
    tellNewReducers(core, tree.children[key], before?.[key], [...path, key]),
  )
}

function prime(core: StoreCore, descriptor: unknown): void {
  const nodes = nodesOf(core)
  let state = dropRemovedKeys(nodes, core.state, descriptor)

  // A child with no state would change no slice, and get no key. So it has a placeholder to replace.
  for (const { child, path } of findMounts(core, mergeTree(undefined, descriptor))) {
    if (child.state === undefined) state = setIn(nodes, state, path, null)
  }

  const action = { type: zeduxTypes.prime }
  write(core, state, action, action)
}

/** Returns `tree` itself if the descriptor changes nothing in it. */
function mergeTree(tree: Tree | undefined, descriptor: unknown): Tree | undefined {
  if (descriptor == null) return undefined
  if (typeof descriptor === 'function') return descriptor as Tree

  if (!isRecord(descriptor)) {
    const core = (descriptor as { $storeCore?: StoreCore }).$storeCore
    if (core) return core
    throw new TypeError(
      `Hierarchy descriptor must be a reducer, a store, a plain object or null. Received ${detailedTypeof(descriptor)}.`,
    )
  }

  const branch = typeof tree === 'object' && 'keys' in tree ? tree : undefined
  const children: Record<string, Tree> = Object.assign(Object.create(null), branch?.children)
  let hasChanged = branch === undefined

  for (const [key, childDescriptor] of Object.entries(descriptor)) {
    const child = mergeTree(children[key], childDescriptor)
    hasChanged ||= child !== children[key]
    if (child) children[key] = child
    else delete children[key]
  }
  return hasChanged ? { children, keys: Object.keys(children) } : branch
}

function findMounts(parent: StoreCore, tree: Tree | undefined, path: string[] = []): Mount[] {
  if (typeof tree !== 'object') return []
  if ('store' in tree) return [{ parent, child: tree, path }]
  return tree.keys.flatMap(key => findMounts(parent, tree.children[key], [...path, key]))
}

function assertNoCycle(core: StoreCore, mounts: Mount[]): void {
  const lineage = new Set([core])
  for (const { parents = [] } of lineage) for (const { parent } of parents) lineage.add(parent)

  if (mounts.some(({ child }) => lineage.has(child))) {
    throw new TypeError('Hierarchy descriptor cannot hold the store itself, or one above it.')
  }
}

/** Returns `state` without the keys at which the descriptor has nothing. */
function dropRemovedKeys(nodes: HierarchyConfig, state: unknown, descriptor: unknown): unknown {
  if (!isRecord(descriptor) || !nodes.isNode(state)) return state

  const branch = new Map(Object.entries(descriptor as object))
  let kept: unknown = nodes.create()
  let hasChanged = false

  nodes.iterate(state, (key, oldSlice) => {
    const isRemoved = branch.has(key) && branch.get(key) == null
    const slice = dropRemovedKeys(nodes, oldSlice, branch.get(key))
    hasChanged ||= isRemoved || !Object.is(slice, oldSlice)
    if (!isRemoved) kept = nodes.set(kept, key, slice)
  })
  return hasChanged ? kept : state
}
