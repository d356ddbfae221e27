/** Whether `value` is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false

  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return true
  return prototype !== null && Object.getPrototypeOf(prototype) === null
}

/** @internal Whether `value` is an object literal, or a dictionary that has no prototype. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (isPlainObject(value)) return true
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value)) return false
  try {
    // A window of another origin has no prototype either, and throws at this.
    Reflect.get(value, 'constructor')
    return true
  } catch {
    return false
  }
}

/** Like `typeof`, but tells the kinds of object apart. */
export function detailedTypeof(value: unknown): string {
  if (typeof value !== 'object') return typeof value
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  if (Object.getPrototypeOf(value) === null) return 'prototype-less object'
  return isPlainObject(value) ? 'object' : 'complex object'
}
