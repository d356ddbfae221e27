import { isOpaque, tagOf } from '../graph/opaque.js'
import { isPlainObject } from '../store/detailedTypeof.js'
import { isCache, isInstance } from './brands.js'
import type { Ecosystem } from './Ecosystem.js'
import { nextToken } from './tokens.js'

const quote = JSON.stringify

/**
 * The JSON text of `params`, with the keys of plain objects sorted. What JSON would conflate or
 * refuse gets a text that is not JSON, so it collides with nothing. Snapshots depend on this text.
 */
export function hashParams(ecosystem: Ecosystem, params: readonly unknown[]): string {
  return hashList(params, [], ecosystem)
}

/** Gives `undefined` where JSON has no text. */
function hash(
  value: unknown,
  key: string,
  path: object[],
  ecosystem: Ecosystem,
): string | undefined {
  if (isInstance(value)) return quote(value.id)
  if (ecosystem.complexParams && isComplex(value)) return quote(nameOf(value, ecosystem))
  if (isCache(value)) return quote(value.id)

  const toJSON = (value as { toJSON?: unknown } | null | undefined)?.toJSON
  if (typeof toJSON === 'function') value = toJSON.call(value, key)

  if (typeof value === 'number') return String(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return quote(value)

  if (path.includes(value)) {
    throw new TypeError('Cannot make an id from circular params. Pass an id, or use complexParams.')
  }
  return hashObject(value, [...path, value], ecosystem)
}

function hashObject(value: object, path: object[], ecosystem: Ecosystem): string | undefined {
  if (Array.isArray(value)) return hashList(value, path, ecosystem)
  if (isInstance(value)) return quote(value.id)

  const kind = tagOf(value)
  if (/^(Boolean|Number|String)$/.test(kind)) return hash(value.valueOf(), '', path, ecosystem)
  if (kind === 'RegExp' || kind === 'URLSearchParams') return `${kind}(${quote(String(value))})`
  if (kind === 'Map' || kind === 'Set') {
    const members = [...(value as Set<unknown>)].map(member => hashItem(member, 0, path, ecosystem))
    return `${kind}(${members.sort().join()})`
  }
  // Its fields do not tell it from another of its kind.
  if (isOpaque(value)) return nameOf(value, ecosystem)

  let entries = Object.entries(value)
  if (isPlainObject(value)) {
    // The round trip through an object puts integer-like keys first.
    entries = Object.entries(Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))))
  }
  const fields = entries.flatMap(([key, field]) => {
    const text = hash(field, key, path, ecosystem)
    return text === undefined ? [] : `${quote(key)}:${text}`
  })
  return `{${fields.join()}}`
}

function hashList(items: readonly unknown[], path: object[], ecosystem: Ecosystem): string {
  let text = ''
  for (let index = 0; index < items.length; index++) {
    text += (index > 0 ? ',' : '') + hashItem(items[index], index, path, ecosystem)
  }
  return `[${text}]`
}

function hashItem(item: unknown, index: number, path: object[], ecosystem: Ecosystem): string {
  return item === undefined ? 'undefined' : (hash(item, String(index), path, ecosystem) ?? 'null')
}

/** Whether `complexParams` hashes `value` by reference. */
function isComplex(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return typeof value === 'function'
  return !Array.isArray(value) && !isPlainObject(value) && tagOf(value) !== 'Date'
}

function nameOf(value: object, ecosystem: Ecosystem): string {
  const names = (ecosystem.references ??= new WeakMap())
  if (!names.has(value)) {
    const name =
      typeof value === 'function'
        ? value.name || 'anonFn'
        : value.constructor?.name || 'UnknownClass'
    names.set(value, `${name}-${nextToken()}`)
  }
  return names.get(value)!
}
