import type { Subscribable } from 'ionium/standalone'

/** Subscribes, and returns the list that the values are added to. */
export function record<T>(source: Subscribable<T>): T[] {
  const values: T[] = []
  source.subscribe(value => values.push(value))
  return values
}

/** Throws, where an expression is needed. */
export function raise(message: string): never {
  throw new Error(message)
}

/** What `callback` throws. */
export function thrownBy(callback: () => unknown): unknown {
  try {
    callback()
  } catch (error) {
    return error
  }
  return raise('It did not throw.')
}
