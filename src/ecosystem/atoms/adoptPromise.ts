import { hasDependents, isThenable, markAllDependents } from '../../graph/index.js'
import { isRecord } from '../../store/detailedTypeof.js'
import { latestReasons } from '../nodes/index.js'
import { promiseState, PromiseWatch } from '../promises/index.js'
import type { AnyAtomInstance } from './generics.js'

/**
 * Gives `instance` the promise that its factory has just yielded: the `value` of its api, or what
 * `setPromise` was given, or none. Returns whether it is a promise atom, whose state has then been set.
 */
export function adoptPromise(instance: AnyAtomInstance, value: unknown, given: unknown): boolean {
  const isPromised = isThenable(value)
  if (isPromised) adoptAsState(instance, value)
  else adoptGiven(instance, given || undefined)
  return isPromised
}

function adoptAsState(instance: AnyAtomInstance, promise: PromiseLike<unknown>): void {
  const { promiseWatch, value } = instance
  if (promise === promiseWatch?.promise && promiseWatch.onSettled !== undefined) return

  replacePromise(instance, promise)
  instance.promiseWatch!.onSettled = (status, outcome) => {
    const fields = status === 'success' ? { data: outcome } : { error: outcome }
    instance.replaceState(promiseState(status, fields))
  }
  const data = isRecord(value) && Object.hasOwn(value, 'data') ? value.data : undefined
  instance.replaceState(promiseState('loading', { data }))
}

function adoptGiven(instance: AnyAtomInstance, promise: unknown): void {
  const { promiseWatch } = instance
  if (promise !== undefined && !isThenable(promise)) {
    throw new TypeError(`Atom "${instance.id}" gave setPromise something that is not a promise.`)
  }

  if (promise === undefined && promiseWatch?.onSettled === undefined) {
    // What `setPromise` gave stays until it gives another, as in Zedux, but nobody waits for it.
    promiseWatch?.end()
  } else if (promise !== promiseWatch?.promise || promiseWatch!.isEnded) {
    replacePromise(instance, promise)
  } else {
    // An atom that was a promise atom last time must not have this state replaced by that outcome.
    promiseWatch!.onSettled = undefined
  }
}

/** Replaces or removes the instance's promise, which updates every dependent, static ones too. */
export function replacePromise(
  instance: AnyAtomInstance,
  promise: PromiseLike<unknown> | undefined,
): void {
  instance.promiseWatch?.end()
  instance.promiseWatch = promise && new PromiseWatch(instance, promise, undefined)
  if (promise && instance.container.hydration?.answered.has(promise))
    instance.promiseWatch!.unblock()

  if (instance.ranBeforeAt > 0 && hasDependents(instance)) {
    instance.informDependents('promise changed', latestReasons(instance))
    markAllDependents(instance)
  }
}
