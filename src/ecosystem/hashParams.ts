import { isPlainObject } from '../store/detailedTypeof.js'
import { isInstance } from './brands.js'
import type { Ecosystem } from './Ecosystem.js'
import { nextToken } from './tokens.js'

/** The names of the functions and objects that are hashed by reference, if any are. */
type References = WeakMap<object, string> | undefined

const quote = JSON.stringify

/**
 * The JSON text of `params`, with the keys of plain objects sorted. What JSON would conflate or
 * refuse gets a text that is not JSON, so it collides with nothing. Snapshots depend on this text.
 */
export function hashParams(ecosystem: Ecosystem, params: readonly unknown[]): string {
  return hashList(params, [], ecosystem.references)
}

/** Gives `undefined` where JSON has no text. */
function hash(value: unknown, key: string, path: object[], refs: References): string | undefined {
  if (isInstance(value)) return quote(value.id)
  if (refs && isHashedByReference(value)) return quote(nameOf(value, refs))

  const toJSON = (value as { toJSON?: unknown } | null | undefined)?.toJSON
  if (typeof toJSON === 'function') value = toJSON.call(value, key)

  if (typeof value === 'number') return String(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return quote(value)

  if (path.includes(value)) {
    throw new TypeError('Cannot make an id from circular params. Pass an id, or use complexParams.')
  }
  return hashObject(value, [...path, value], refs)
}

function hashObject(value: object, path: object[], refs: References): string | undefined {
  if (Array.isArray(value)) return hashList(value, path, refs)
  if (isInstance(value)) return quote(value.id)

  const kind = kindOf(value)
  if (/^(Boolean|Number|String)$/.test(kind)) return hash(value.valueOf(), '', path, refs)
  if (kind === 'RegExp') return `RegExp(${quote(String(value))})`
  if (kind === 'Map' || kind === 'Set') {
    const members = [...(value as Set<unknown>)].map(member => hashItem(member, 0, path, refs))
    return `${kind}(${members.sort().join()})`
  }

  let entries = Object.entries(value)
  if (isPlainObject(value)) {
    // The round trip through an object puts integer-like keys first.
    entries = Object.entries(Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))))
  }
  const fields = entries.flatMap(([key, field]) => {
    const text = hash(field, key, path, refs)
    return text === undefined ? [] : `${quote(key)}:${text}`
  })
  return `{${fields.join()}}`
}

function hashList(items: readonly unknown[], path: object[], refs: References): string {
  let text = ''
  for (let index = 0; index < items.length; index++) {
    text += (index > 0 ? ',' : '') + hashItem(items[index], index, path, refs)
  }
  return `[${text}]`
}

function hashItem(item: unknown, index: number, path: object[], refs: References): string {
  return item === undefined ? 'undefined' : (hash(item, String(index), path, refs) ?? 'null')
}

function kindOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

function isHashedByReference(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return typeof value === 'function'
  return !Array.isArray(value) && !isPlainObject(value) && kindOf(value) !== 'Date'
}

function nameOf(value: object, refs: WeakMap<object, string>): string {
  if (!refs.has(value)) {
    const name =
      typeof value === 'function'
        ? value.name || 'anonFn'
        : value.constructor?.name || 'UnknownClass'
    refs.set(value, `${name}-${nextToken()}`)
  }
  return refs.get(value)!
}
