import { tagOf } from '../../graph/index.js'
import { isPlainObject } from '../../store/detailedTypeof.js'

/** One way to look into any collection or object, without copying it or running its getters. */
export interface Contents {
  readonly kind: 'list' | 'map' | 'record' | 'set'
  readonly size: number
  get(key: unknown): unknown
  has(key: unknown): boolean
  keys(): Iterable<unknown>
}

/** Stands for the value of a property that has a getter. */
export const GETTER = /* @__PURE__ */ Symbol('getter')

/** Listing this many keys is too slow to repeat at each refresh. */
const MANY_KEYS = 1000
const manyKeys = /* @__PURE__ */ new WeakMap<object, string[]>()

/** The name of an object's class, or `''` for an object literal. */
export function classOf(value: object): string {
  return isPlainObject(value) ? '' : String(Object.getPrototypeOf(value)?.constructor?.name ?? '')
}

/** Opens `value`, unless there is nothing in it that can be seen. */
export function contentsOf(value: unknown): Contents | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    return listContents(value as unknown[])
  }

  const tag = tagOf(value)
  if (tag === 'Map' || tag === 'Set') return keyedContents(value as Map<unknown, unknown>)
  if (tag === 'Error' || tag === 'Promise' || tag === 'URL') return undefined

  const keys = manyKeys.get(value) ?? Object.keys(value)
  if (keys.length > MANY_KEYS) manyKeys.set(value, keys)
  return keys.length === 0 && classOf(value) ? undefined : recordContents(value, keys)
}

/** The first `count` keys. */
export function firstKeys(contents: Contents, count: number): unknown[] {
  const keys: unknown[] = []
  for (const key of contents.keys()) if (keys.push(key) >= count) break
  return keys
}

function listContents(list: unknown[]): Contents {
  return {
    kind: 'list',
    size: list.length,
    get: key => list[key as number],
    has: key => (key as number) < list.length,
    keys: () => list.keys(),
  }
}

function keyedContents(collection: Map<unknown, unknown> | Set<unknown>): Contents {
  return {
    kind: 'get' in collection ? 'map' : 'set',
    size: collection.size,
    get: key => ('get' in collection ? collection.get(key) : key),
    has: key => collection.has(key),
    keys: () => collection.keys(),
  }
}

function recordContents(record: object, keys: string[]): Contents {
  return {
    kind: 'record',
    size: keys.length,
    get: key => {
      const property = Object.getOwnPropertyDescriptor(record, key as string)
      return property?.get ? GETTER : property?.value
    },
    has: key => Object.hasOwn(record, key as string),
    keys: () => keys,
  }
}
