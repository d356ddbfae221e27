import { tagOf } from '../../graph/index.js'
import { isRecord } from '../../store/detailedTypeof.js'
import { classOf, contentsOf } from './contents.js'

// Redux DevTools sends states as JSON. It shows `{ __serializedType__, data }` as that type with those
// contents, and keeps the object so in the files that it exports.

interface Tagged {
  readonly __serializedType__: string
  data: unknown
}

interface RichType<Value, Data> {
  write(value: Value): Data
  read(data: Data): Value
}

const richType = <Value, Data>(type: RichType<Value, Data>): RichType<unknown, unknown> => type

const TYPES: Readonly<Record<string, RichType<unknown, unknown>>> = {
  BigInt: richType<bigint, string>({ write: String, read: BigInt }),
  Date: richType<Date, string | null>({
    write: date => date.toJSON(),
    read: text => new Date(text ?? NaN),
  }),
  Error: richType<Error, { message: string; name: string }>({
    write: ({ message, name }) => ({ message, name }),
    read: ({ message, name }) => Object.defineProperty(new Error(message), 'name', { value: name }),
  }),
  Map: richType<Map<unknown, unknown>, [unknown, unknown][]>({
    write: map => [...map],
    read: pairs => new Map(pairs),
  }),
  Number: richType<number, string>({
    write: number => (number === 0 ? '-0' : String(number)),
    read: Number,
  }),
  RegExp: richType<RegExp, [string, string]>({
    write: ({ flags, source }) => [source, flags],
    read: parts => new RegExp(...parts),
  }),
  Set: richType<Set<unknown>, unknown[]>({ write: set => [...set], read: list => new Set(list) }),
  URL: richType<URL, string>({ write: String, read: href => new URL(href) }),
  undefined: richType<undefined, null>({ write: () => null, read: () => undefined }),
}

/** One for each object, or the extension would not see a cycle through it. */
const wrappers = /* @__PURE__ */ new WeakMap<object, Tagged>()

/** A JSON replacer for the values that JSON lacks. */
export function tagRichValue(this: unknown, key: string, given: unknown): unknown {
  // `JSON.stringify` has called `toJSON` by now, and gives the holder as `this`.
  const held = (this as Record<string, unknown> | undefined)?.[key]
  const value = typeof given === 'string' && richTypeOf(held ?? given) ? held : given
  const type = richTypeOf(value)
  // An instance of any other class is shown under its name, and is known not to be plain data.
  const name =
    type ?? (typeof value === 'object' && value && !Array.isArray(value) && classOf(value))
  if (!name) return given

  const tagged = {
    __serializedType__: name,
    data: type ? TYPES[type].write(value) : { ...(value as object) },
  }
  if (typeof value !== 'object' || value === null) return tagged
  if (!wrappers.has(value)) wrappers.set(value, tagged)
  return Object.assign(wrappers.get(value)!, tagged)
}

/** Reverses `tagRichValue`, at any depth. */
export function reviveRichValues(value: unknown, revived = new Map<unknown, unknown>()): unknown {
  if (!Array.isArray(value) && !isRecord(value)) return value
  if (revived.has(value)) return revived.get(value)

  const { __serializedType__: type, data } = value as Partial<Tagged>
  if (type !== undefined && Object.hasOwn(TYPES, type)) {
    revived.set(value, value)
    return revived.set(value, TYPES[type].read(reviveRichValues(data, revived))).get(value)
  }

  const copy = Array.isArray(value) ? [] : {}
  revived.set(value, copy)
  for (const [key, part] of Object.entries(value)) {
    const property = { configurable: true, enumerable: true, writable: true }
    Object.defineProperty(copy, key, { ...property, value: reviveRichValues(part, revived) })
  }
  return copy
}

/**
 * Whether `imported` can stand for a state like `present`. A file has no functions and no classes of
 * the app's, and one that was made without the tags has `{}` for a `Map`, and a string for a `Date`.
 */
export function canStandFor(imported: unknown, present: unknown): boolean {
  if (hasTag(imported)) return false
  const pairs = new Map([[present, imported]])
  for (const [now, then] of pairs) {
    const isObject = typeof now === 'object' && now !== null
    const isRich = isObject && richTypeOf(now) !== undefined
    if (isRich && then != null && richTypeOf(then) === undefined) return false
    if (typeof now === 'function' || typeof now === 'symbol') return false
    if (isObject && !isRich && !Array.isArray(now) && classOf(now)) return false

    const [contents, other] = [now, then].map(contentsOf)
    for (const key of contents?.keys() ?? []) {
      const part = contents!.get(key)
      if (!pairs.has(part)) pairs.set(part, other?.has(key) ? other.get(key) : undefined)
    }
  }
  return true
}

function hasTag(root: unknown): boolean {
  const found = new Set([root])
  for (const value of found) {
    const contents = contentsOf(value)
    if (contents?.kind === 'record' && contents.has('__serializedType__')) return true
    for (const key of contents?.keys() ?? []) found.add(contents!.get(key))
  }
  return false
}

function richTypeOf(value: unknown): string | undefined {
  if (value === undefined) return 'undefined'
  if (typeof value === 'bigint') return 'BigInt'
  if (typeof value === 'number')
    return Number.isFinite(value) && !Object.is(value, -0) ? undefined : 'Number'
  if (typeof value !== 'object' || value === null) return undefined
  const tag = tagOf(value)
  return tag === 'Error' || (Object.hasOwn(TYPES, tag) && classOf(value) === tag) ? tag : undefined
}
