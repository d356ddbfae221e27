import { hasPrivateFields, tagOf, warnOnce } from '../../graph/index.js'
import { extrasOf } from './Extras.js'
import { hashParams } from './hashParams.js'
import type { KeyedNode } from './KeyedNode.js'

// Development checks for params that stand for something other than their id says.

type Fields = Record<PropertyKey, unknown>

/** Has each later run of `node` check that the objects among its params still give the same hash. */
export function guardParams(node: KeyedNode): void {
  const { args, container, id } = node
  if (!args.some(arg => typeof arg === 'object' && arg !== null)) return
  const original = hashOrNone(node)

  extrasOf(node).checkParams = () => {
    if (node.ranBeforeAt === 0 || hashOrNone(node) === original) return
    warnOnce(
      `The params of "${id}" have been mutated since it was made, so its state no longer fits its id. Pass a new object for each change.`,
      container,
    )
  }
}

/** Warns if `given` has led to `node` only because the hash cannot see where they differ. */
export function checkSameParams(
  { args, container, id }: KeyedNode,
  given: readonly unknown[],
): void {
  if (!mayDiffer(args, given, new Set())) return
  warnOnce(
    `"${id}" was asked for with params that differ from its own in a function, a symbol or a hidden field, and goes on using the first. Pass plain data, give the class a toJSON, or set the ecosystem's complexParams.`,
    container,
  )
}

/** `a` and `b` have one hash. Whatever has a `toJSON` has said for itself what counts. */
function mayDiffer(a: unknown, b: unknown, seen: Set<object>): boolean {
  if (a === b) return false
  if ([a, b].some(value => typeof value === 'function' || typeof value === 'symbol')) return true
  if (!isObject(a) || !isObject(b) || 'toJSON' in a || seen.has(a)) return false
  seen.add(a)

  if (hasPrivateFields(a) && !haveSameGetters(a, b)) return true
  const keys = new Set([...Reflect.ownKeys(a), ...Reflect.ownKeys(b)])
  return [...keys].some(key => {
    const isHashed =
      typeof key === 'string' &&
      {}.propertyIsEnumerable.call(a, key) &&
      !/^(Map|Set)$/.test(tagOf(a))
    if (isHashed || isObject(a[key]) || !(key in a)) return mayDiffer(a[key], b[key], seen)
    return !Object.is(a[key], b[key])
  })
}

/** Getters are how private fields usually show. With none, nothing says that they are the same. */
function haveSameGetters(a: Fields, b: Fields): boolean {
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(a)))
  const getters = members.filter(([, { get }]) => get)
  return getters.length > 0 && getters.every(([key]) => Object.is(a[key], b[key]))
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}

/** A template with ids of its own may take params that have no hash. */
function hashOrNone({ args, container }: KeyedNode): string | undefined {
  try {
    return hashParams(container, args)
  } catch {
    return undefined
  }
}
