import type { Observer, Subscription } from '../graph/index.js'
import type { Untyped } from '../store/actionTypes.js'

/** A source whose `subscribe` takes a function, an observer, or either. */
export type ForeignSubscribable<T = Untyped> = {
  subscribe(
    next: ((value: T) => void) & Required<Observer<T>>,
    error: (error: unknown) => void,
    complete: () => void,
  ): Subscription
}

/** @internal Subscribes in a way that both kinds of `subscribe` understand. */
export function observe<T>(
  source: ForeignSubscribable<T>,
  observer: Required<Observer<T>>,
): Subscription {
  const next = Object.assign((value: T) => observer.next(value), observer)
  return source.subscribe(next, observer.error, observer.complete)
}

/** @internal Returns `value` if it has `subscribe`, or else what its interop method gives. */
export function findObservable(value: unknown): ForeignSubscribable | undefined {
  if (hasMethod(value, 'subscribe')) return value as ForeignSubscribable

  for (const key of [Symbol.observable, '@@observable']) {
    if (key && hasMethod(value, key)) return value[key as string]() as ForeignSubscribable
  }
  return undefined
}

/** @internal Whether `value`, which may be anything, has a function under `key`. */
export function hasMethod<Key extends PropertyKey>(
  value: unknown,
  key: Key,
): value is Record<Key, (...args: unknown[]) => unknown> {
  return typeof (value as Record<Key, unknown> | null | undefined)?.[key] === 'function'
}
