import { DEV, isOpaque, tagOf } from '../../graph/index.js'
import { isPlainObject } from '../../store/detailedTypeof.js'
import { brandOf } from '../../store/is.js'
import { CACHE, INSTANCE } from './brands.js'
import type { Container } from './Container.js'
import { Feature } from './Feature.js'
import { nextSerial } from './serials.js'

const quote = JSON.stringify
const quoteId = (node: unknown): string => quote((node as { id: string }).id)

/** The names of the params that have been hashed by reference. */
const references = /* @__PURE__ */ new Feature('references', () => new WeakMap<object, string>())

/**
 * The JSON text of `params`, with the keys of plain objects sorted. What JSON would conflate or
 * refuse gets a text that is not JSON, so it collides with nothing. Snapshots depend on this text.
 */
export function hashParams(container: Container, params: readonly unknown[]): string {
  return hashList(params, [], container)
}

/** Gives `undefined` where JSON has no text. */
function hash(
  value: unknown,
  key: string,
  path: object[],
  container: Container,
): string | undefined {
  if (brandOf(value) === INSTANCE) return quoteId(value)
  if (container.settings.complexParams && isComplex(value)) return quote(nameOf(value, container))
  if (brandOf(value) === CACHE) return quoteId(value)

  const toJSON = (value as { toJSON?: unknown } | null | undefined)?.toJSON
  if (typeof toJSON === 'function') value = toJSON.call(value, key)

  if (typeof value === 'number') return String(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return quote(value)

  if (path.includes(value)) {
    throw new TypeError(
      `Cannot make an id from circular params.${DEV ? ' Pass an id, or use complexParams.' : ''}`,
    )
  }
  return hashObject(value, [...path, value], container)
}

function hashObject(value: object, path: object[], container: Container): string | undefined {
  if (Array.isArray(value)) return hashList(value, path, container)
  if (brandOf(value) === INSTANCE) return quoteId(value)

  const kind = tagOf(value)
  if (/^(Boolean|Number|String)$/.test(kind)) return hash(value.valueOf(), '', path, container)
  if (kind === 'RegExp' || kind === 'URLSearchParams') return `${kind}(${quote(String(value))})`
  if (kind === 'Map' || kind === 'Set') {
    const members = [...(value as Set<unknown>)].map(member => hashItem(member, 0, path, container))
    return `${kind}(${members.sort().join()})`
  }
  // Its fields do not tell it from another of its kind.
  if (isOpaque(value)) return nameOf(value, container)

  let entries = Object.entries(value)
  if (isPlainObject(value)) {
    // The round trip through an object puts integer-like keys first.
    entries = Object.entries(Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))))
  }
  const fields = entries.flatMap(([key, field]) => {
    const text = hash(field, key, path, container)
    return text === undefined ? [] : `${quote(key)}:${text}`
  })
  return `{${fields.join()}}`
}

function hashList(items: readonly unknown[], path: object[], container: Container): string {
  let text = ''
  for (let index = 0; index < items.length; index++) {
    text += (index > 0 ? ',' : '') + hashItem(items[index], index, path, container)
  }
  return `[${text}]`
}

function hashItem(item: unknown, index: number, path: object[], container: Container): string {
  if (typeof item === 'number' || item === undefined) return `${item}`
  if (typeof item === 'string') return quote(item)
  return hash(item, String(index), path, container) ?? 'null'
}

/** Whether `complexParams` hashes `value` by reference. */
function isComplex(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return typeof value === 'function'
  return !Array.isArray(value) && !isPlainObject(value) && tagOf(value) !== 'Date'
}

function nameOf(value: object, container: Container): string {
  const names = references.of(container)
  if (!names.has(value)) {
    const name =
      typeof value === 'function'
        ? value.name || 'anonFn'
        : value.constructor?.name || 'UnknownClass'
    names.set(value, `${name}-${nextSerial()}`)
  }
  return names.get(value)!
}
