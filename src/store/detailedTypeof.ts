/** Whether `value` is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false

  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return true
  return prototype !== null && Object.getPrototypeOf(prototype) === null
}

/** Like `typeof`, but tells the kinds of object apart. */
export function detailedTypeof(value: unknown): string {
  if (typeof value !== 'object') return typeof value
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  if (Object.getPrototypeOf(value) === null) return 'prototype-less object'
  return isPlainObject(value) ? 'object' : 'complex object'
}
