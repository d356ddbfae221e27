import { tagOf } from '../../graph/index.js'
import { classOf, contentsOf, firstKeys, GETTER, type Contents } from './contents.js'
import { clip, formatCount } from './words.js'

const MAX_ITEMS = 5

/** One short line about any value, at a cost that does not grow with its size. */
export function preview(value: unknown, length = 120): string {
  const contents = contentsOf(value)
  if (contents === undefined) return clip(leafText(value, length), length)

  const items = firstKeys(contents, MAX_ITEMS).map(key => {
    const item = brief(contents.get(key))
    if (contents.kind === 'map') return `${brief(key)} → ${item}`
    return contents.kind === 'record' ? `${clip(String(key), 40)}: ${item}` : item
  })
  if (contents.size > MAX_ITEMS) items.push('…')

  const body = contents.kind === 'list' ? `[${items.join(', ')}]` : `{${items.join(', ')}}`
  const isShortArray = Array.isArray(value) && contents.size <= MAX_ITEMS
  return clip(isShortArray ? body : `${titleOf(value as object, contents)} ${body}`.trim(), length)
}

/** The text of a value that has no contents. A string is cut at `length`. */
export function leafText(value: unknown, length = Infinity): string {
  if (value === GETTER) return '(getter)'
  if (typeof value === 'string') return JSON.stringify(clip(value, length))
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return `ƒ ${value.name}()`
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value)
  if (tagOf(value) === 'Date') return (value as Date).toJSON() ?? 'Invalid Date'
  return hasText(value) ? String(value) : classOf(value)
}

/** Whether `value` is an object that its text describes in full. */
export function hasText(value: unknown): boolean {
  return ['Date', 'Error', 'RegExp', 'URL', 'URLSearchParams'].includes(tagOf(value))
}

function brief(value: unknown): string {
  const contents = contentsOf(value)
  return contents ? titleOf(value as object, contents) || '{…}' : leafText(value, 40)
}

function titleOf(value: object, { kind, size }: Contents): string {
  return kind === 'record' ? classOf(value) : `${classOf(value)}(${formatCount(size)})`
}
