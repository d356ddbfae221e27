/** Params as keys of maps within maps. Equal paths have equal hashes, though not the reverse. */
export type Path = readonly unknown[]

// No param is a symbol, so with these marks a path can be read in only one way.
const OBJECT = /* @__PURE__ */ Symbol.for('ionium.object')
const ARRAY = /* @__PURE__ */ Symbol.for('ionium.array')

/** Larger params cost more in maps than their ids do, and circular ones have no end. */
const MAX_LENGTH = 16

/**
 * The path of `params`: the array itself if they are primitives. None if they hold anything but
 * those and small object literals or arrays.
 */
export function pathOf(params: readonly unknown[]): Path | undefined {
  for (let index = 0; index < params.length; index++) {
    if (isStep(params[index])) continue
    const path: unknown[] = []
    return addAll(params, path) ? path : undefined
  }
  return params
}

/** Whether a `Map` tells such values apart no less than their hashes do. */
function isStep(value: unknown): boolean {
  if (typeof value === 'object') return value === null
  return typeof value !== 'function' && typeof value !== 'symbol'
}

function addAll(values: readonly unknown[], path: unknown[]): boolean {
  for (let index = 0; index < values.length; index++) if (!add(values[index], path)) return false
  return true
}

function add(value: unknown, path: unknown[]): boolean {
  if (path.length > MAX_LENGTH) return false
  if (isStep(value)) return path.push(value) > 0

  // Its id comes from what `toJSON` gives, of which its fields say nothing.
  if (typeof value !== 'object' || (value as { toJSON?: unknown }).toJSON !== undefined)
    return false

  const prototype: unknown = Object.getPrototypeOf(value)
  if (Array.isArray(value)) {
    if (prototype !== Array.prototype) return false
    path.push(ARRAY, (value as unknown[]).length)
    return addAll(value as unknown[], path)
  }
  if (prototype !== Object.prototype) return false

  // The keys go first, since the members of a family mostly share them, and so share those maps.
  const keys = Object.keys(value as object)
  path.push(OBJECT, keys.length)
  return addAll(keys, path) && addAll(Object.values(value as object), path)
}
