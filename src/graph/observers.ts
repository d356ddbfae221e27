declare global {
  interface SymbolConstructor {
    /** The key under which RxJS and its kin look for an observable, where a polyfill defines it. */
    readonly observable: symbol
  }
}

/** Receives the values of a `Subscribable`. Every handler is optional. */
export interface Observer<T> {
  next?: (value: T) => void
  error?: (error: unknown) => void
  complete?: () => void
}

/** What `subscribe` returns. */
export interface Subscription {
  /** Stops delivery. Works detached, and may be repeated. */
  unsubscribe(): void
}

/** A source of values over time. */
export interface Subscribable<T> {
  /** Takes an observer, or its handlers one by one. The current value is not delivered. */
  subscribe(
    target: Observer<T> | ((value: T) => void),
    error?: (error: unknown) => void,
    complete?: () => void,
  ): Subscription
}

/** Turns either way of calling `subscribe` into an observer, whose handlers work detached. */
export function toObserver<T>(
  target?: Observer<T> | ((value: T) => void),
  error?: (error: unknown) => void,
  complete?: () => void,
): Observer<T> {
  if (typeof target !== 'object' || target === null) return { next: target, error, complete }
  return {
    next: target.next?.bind(target),
    error: target.error?.bind(target),
    complete: target.complete?.bind(target),
  }
}

/** Gives an observable its `Symbol.observable` method, if that symbol exists. */
export function aliasObservable<T extends { '@@observable'(): unknown }>(observable: T): T {
  const key: symbol | undefined = Symbol.observable
  return key ? Object.assign(observable, { [key]: observable['@@observable'] }) : observable
}
