import { hasPrivateFields, isOpaque, tagOf } from '../graph/index.js'

/**
 * Whether two values are the same, or are objects of one kind with the same contents, one level
 * deep. Maps compare by entries, sets by members, dates by time, URLs and regular expressions by
 * text, and the rest by own enumerable keys. An object whose keys do not show all of its state, such
 * as a file or an error, equals only itself.
 */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b) || tagOf(a) !== tagOf(b)) return false
  if (/^(RegExp|URL|URLSearchParams)$/.test(tagOf(a))) return String(a) === String(b)
  if (hasPrivateFields(a) || hasPrivateFields(b)) return false

  switch (tagOf(a)) {
    case 'Boolean':
    case 'Date':
    case 'Number':
    case 'String':
      return Object.is(a.valueOf(), b.valueOf())
    case 'Set':
      return haveSameMembers(a as Set<unknown>, b as Set<unknown>) && haveSameFields(a, b)
    case 'Map':
      return (
        haveSameEntries(a as Map<unknown, unknown>, b as Map<unknown, unknown>) &&
        haveSameFields(a, b)
      )
    default:
      return !isOpaque(a) && !isOpaque(b) && haveSameFields(a, b)
  }
}

function haveSameMembers(a: Set<unknown>, b: Set<unknown>): boolean {
  return a.size === b.size && [...a].every(member => b.has(member))
}

function haveSameEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
  return (
    a.size === b.size && [...a].every(([key, value]) => b.has(key) && Object.is(value, b.get(key)))
  )
}

function haveSameFields(a: object, b: object): boolean {
  const keys = keysOf(a)
  return (
    keys.length === keysOf(b).length &&
    keys.every(key => isEnumerable(b, key) && Object.is(Reflect.get(a, key), Reflect.get(b, key)))
  )
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function keysOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter(key => isEnumerable(value, key))
}

function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key)
}
