import {
  batch,
  ensureFresh,
  isNotified,
  isSameOutcome,
  isStale,
  Listener,
  type Failure,
  type Observer,
  type Subscription,
} from '../graph/index.js'
import type { StandaloneNode } from './nodes.js'

class Subscriber<T> extends Listener {
  readonly id = 'subscriber'
  /** The outcome that it saw last. A change that ends there is no change. */
  value: unknown = undefined
  failure: Failure | undefined = undefined
  private changes = 0

  constructor(
    private readonly source: StandaloneNode<T>,
    private readonly observer: Observer<T>,
  ) {
    super()
  }

  start(): void {
    this.see()
    this.listenTo(this.source)
  }

  onChange(): void {
    const { observer, source } = this
    const isNews = !isSameOutcome(this, source) && !this.isBackWhereItWas()
    this.see()
    if (!isNews) return

    try {
      if (source.failure === undefined) observer.next?.(source.value)
      else if (observer.error) observer.error(source.failure.error)
      else throw source.failure.error
    } finally {
      // It is not told of a change that it has made itself.
      if (isNotified(this) || isStale(source)) this.see()
    }
  }

  /** The source has compared each change with the one before, but not the last with the first. */
  private isBackWhereItWas(): boolean {
    const { source } = this
    if (source.changes - this.changes < 2 || this.failure || source.failure) return false
    return source.isSame(this.value as T, source.value)
  }

  private see(): void {
    ensureFresh(this.source)
    this.value = this.source.value
    this.failure = this.source.failure
    this.changes = this.source.changes
  }
}

/** Tells `observer` of each later outcome of `source`, which is kept up to date meanwhile. */
export function subscribe<T>(source: StandaloneNode<T>, observer: Observer<T>): Subscription {
  const subscriber = new Subscriber(source, observer)
  // Both ends are batches, for the effects of the function atoms that they mount and unmount.
  const unsubscribe = (): void => batch(() => subscriber.stop())

  try {
    batch(() => subscriber.start())
  } catch (error) {
    unsubscribe()
    throw error
  }
  return { unsubscribe }
}
