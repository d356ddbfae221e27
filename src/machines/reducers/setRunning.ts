import { isThenable } from '../../graph/index.js'
import { findObservable, hasMethod, observe, type ForeignSubscribable } from '../observables.js'

type AnyIterator = Iterator<unknown, unknown, unknown> | AsyncIterator<unknown, unknown, unknown>

/**
 * @internal Starts the work that a promise, an iterator or an observable stands for, and returns its
 * outcome. For any other value there is nothing to wait for.
 */
export function setRunning(work: unknown): PromiseLike<unknown> | undefined {
  if (isThenable(work)) return work

  const observable = findObservable(work)
  if (observable) return lastValueOf(observable)

  // A subscription of RxJS has a `next` too.
  const isIterator = hasMethod(work, 'next') && !hasMethod(work, 'unsubscribe')
  return isIterator ? stepThrough(work as AnyIterator) : undefined
}

function lastValueOf(observable: ForeignSubscribable): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let last: unknown
    observe(observable, {
      next: value => (last = value),
      error: reject,
      complete: () => resolve(last),
    })
  })
}

/** It awaits only what has to be waited for, so plain values are passed back at once. */
async function stepThrough(iterator: AnyIterator): Promise<unknown> {
  for (let next = iterator.next(); ;) {
    const { done, value } = (isThenable(next) ? await next : next) as IteratorResult<unknown>
    if (done) return value

    let result = value
    try {
      const outcome = setRunning(value)
      if (outcome) result = await outcome
    } catch (error) {
      if (!iterator.throw) throw error
      next = iterator.throw(error)
      continue
    }
    next = iterator.next(result)
  }
}
