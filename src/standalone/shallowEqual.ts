/**
 * Whether two values are the same, or are objects of one kind with the same contents, one level
 * deep. Maps compare by entries, sets by members, dates by time, and the rest by own enumerable keys.
 */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b) || kindOf(a) !== kindOf(b)) return false

  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime())
  if (a instanceof Set && b instanceof Set) {
    return a.size === b.size && [...a].every(member => b.has(member))
  }
  if (a instanceof Map && b instanceof Map) {
    return (
      a.size === b.size &&
      [...a].every(([key, value]) => b.has(key) && Object.is(value, b.get(key)))
    )
  }

  const keys = keysOf(a)
  return (
    keys.length === keysOf(b).length &&
    keys.every(key => isEnumerable(b, key) && Object.is(a[key], b[key]))
  )
}

function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null
}

function kindOf(value: object): unknown {
  return Array.isArray(value) ? Array : [Map, Set, Date].find(kind => value instanceof kind)
}

function keysOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter(key => isEnumerable(value, key))
}

function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key)
}
