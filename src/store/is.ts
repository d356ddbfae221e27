/** Like `instanceof`, but also true for an instance made by another copy of the library. */
export function is(value: unknown, Class: { $$typeof: symbol }): boolean {
  return (
    value != null &&
    (value.constructor as Partial<typeof Class> | undefined)?.$$typeof === Class.$$typeof
  )
}
