import { classOf, contentsOf } from './contents.js'

/**
 * Whether `value` survives a trip through JSON. It counts as not, if that text would be much over
 * `length` characters, which also ends the search in a cycle.
 */
export function isJson(value: unknown, length = 10_000_000): boolean {
  const values = [value]

  for (const each of values) {
    const contents = contentsOf(each)
    length -= typeof each === 'string' ? each.length : (contents?.size ?? 0) * 10
    if (length < 0) return false

    if (contents === undefined) {
      if (!isJsonLeaf(each)) return false
    } else {
      if (!Array.isArray(each) && classOf(each as object)) return false
      for (const key of contents.keys()) values.push(contents.get(key))
    }
  }
  return true
}

function isJsonLeaf(value: unknown): boolean {
  return (
    value === null ||
    typeof value === 'boolean' ||
    typeof value === 'string' ||
    Number.isFinite(value)
  )
}
