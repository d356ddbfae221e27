import { isRecord } from './detailedTypeof.js'
import type { HierarchyConfig } from './types.js'

/** State nodes that are plain objects, with or without a prototype. No key, not even `__proto__`, reaches their prototype. */
export const plainNodes: HierarchyConfig<Record<string, unknown>> = {
  clone: node =>
    Object.getPrototypeOf(node) ? { ...node } : Object.assign(Object.create(null), node),
  create: () => ({}),
  get: (node, key) => (Object.hasOwn(node, key) ? node[key] : undefined),
  isNode: isRecord,
  iterate(node, visit) {
    for (const key of Object.keys(node)) visit(key, node[key])
  },
  set(node, key, value) {
    // A computed key defines a property, where an assignment would call the prototype's setter.
    if (key === '__proto__' && Object.getPrototypeOf(node)) return { ...node, [key]: value }
    node[key] = value
    return node
  },
  size: node => Object.keys(node).length,
}

/** Returns `state` with `patch` merged in. Only the nodes that change are copied. */
export function mergeDeep(nodes: HierarchyConfig, state: unknown, patch: unknown): unknown {
  if (!nodes.isNode(state) || !nodes.isNode(patch)) return patch

  let merged = state
  nodes.iterate(patch, (key, value) => {
    const oldSlice: unknown = nodes.get(state, key)
    const slice = mergeDeep(nodes, oldSlice, value)
    if (Object.is(slice, oldSlice)) return
    merged = nodes.set(merged === state ? nodes.clone(state) : merged, key, slice)
  })
  return merged
}

/** Returns `state` with `value` at `path`. Only the nodes that change are copied. */
export function setIn(
  nodes: HierarchyConfig,
  state: unknown,
  path: readonly string[],
  value: unknown,
  depth = 0,
): unknown {
  if (depth === path.length) return value

  const key = path[depth]
  const isNode = nodes.isNode(state)
  const oldSlice: unknown = isNode ? nodes.get(state, key) : undefined
  const slice = setIn(nodes, oldSlice, path, value, depth + 1)
  if (Object.is(slice, oldSlice)) return state
  return nodes.set(isNode ? nodes.clone(state) : nodes.create(), key, slice)
}
