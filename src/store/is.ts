/** The `$$typeof` of an object's class. Unlike the class, copies of the library share it. */
export function brandOf(value: unknown): unknown {
  return typeof value === 'object'
    ? (value as { constructor?: { $$typeof?: unknown } } | null)?.constructor?.$$typeof
    : undefined
}

/** Like `instanceof`, but also true for an instance made by another copy of the library. */
export function is(value: unknown, Class: { $$typeof: symbol }): boolean {
  return brandOf(value) === Class.$$typeof
}
