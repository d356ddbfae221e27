/**
 * The `$$typeof` of an object's class. Unlike the class, copies of the library share it. Only the
 * prototype is asked, since a proxy or a window of another origin may throw at any property.
 */
export function brandOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return undefined
  return Object.getPrototypeOf(value)?.constructor?.$$typeof
}

/** Like `instanceof`, but also true for an instance made by another copy of the library. */
export function is(value: unknown, Class: { $$typeof: symbol }): boolean {
  return brandOf(value) === Class.$$typeof
}
