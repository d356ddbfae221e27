import { detailedTypeof, isPlainObject } from './detailedTypeof.js'
import { assertNotReducing, nodesOf, type StoreCore, type Tree } from './StoreCore.js'
import type { HierarchyConfig } from './types.js'
import { write } from './write.js'
import { zeduxTypes } from './zeduxTypes.js'

type Mounts = Map<StoreCore, string[][]>

/** Merges a descriptor into the store's hierarchy and, if that changes it, primes the result. */
export function extendHierarchy(core: StoreCore, descriptor: unknown): void {
  assertNotReducing(core, 'use')
  const tree = mergeTree(core.tree, descriptor)
  if (tree === core.tree) return

  const mounts = findMounts(tree)
  assertNoCycle(core, mounts)

  for (const child of findMounts(core.tree).keys()) {
    if (!mounts.has(child)) child.parents!.delete(core)
  }
  for (const [child, paths] of mounts) (child.parents ??= new Map()).set(core, paths)
  core.tree = tree

  if (tree) {
    const action = { type: zeduxTypes.prime }
    write(core, dropRemovedKeys(nodesOf(core), core.state, descriptor), action, action)
  }
}

/** Returns `tree` itself if the descriptor changes nothing in it. */
function mergeTree(tree: Tree | undefined, descriptor: unknown): Tree | undefined {
  if (descriptor == null) return undefined
  if (typeof descriptor === 'function') return descriptor as Tree

  if (!isPlainObject(descriptor)) {
    const core = (descriptor as { $storeCore?: StoreCore }).$storeCore
    if (core) return core
    throw new TypeError(
      `Hierarchy descriptor must be a reducer, a store, a plain object or null. Received ${detailedTypeof(descriptor)}.`,
    )
  }

  const branch = typeof tree === 'object' && 'children' in tree ? tree : undefined
  const children: Record<string, Tree> = Object.assign(Object.create(null), branch?.children)
  let hasChanged = branch === undefined

  for (const [key, childDescriptor] of Object.entries(descriptor)) {
    const child = mergeTree(children[key], childDescriptor)
    hasChanged ||= child !== children[key]
    if (child) children[key] = child
    else delete children[key]
  }
  return hasChanged ? { children } : branch
}

/** Returns the child stores of a tree, with the paths at which it holds each. */
function findMounts(
  tree: Tree | undefined,
  path: string[] = [],
  mounts: Mounts = new Map(),
): Mounts {
  if (typeof tree !== 'object') return mounts
  if ('store' in tree) return mounts.set(tree, [...(mounts.get(tree) ?? []), path])

  for (const key in tree.children) findMounts(tree.children[key], [...path, key], mounts)
  return mounts
}

function assertNoCycle(core: StoreCore, mounts: Mounts): void {
  const lineage = new Set([core])

  for (const ancestor of lineage) {
    if (mounts.has(ancestor)) {
      throw new TypeError('Hierarchy descriptor cannot hold the store itself, or one above it.')
    }
    ancestor.parents?.forEach((_paths, parent) => lineage.add(parent))
  }
}

/** Returns `state` without the keys at which the descriptor has nothing. */
function dropRemovedKeys(nodes: HierarchyConfig, state: unknown, descriptor: unknown): unknown {
  if (!isPlainObject(descriptor) || !nodes.isNode(state)) return state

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
