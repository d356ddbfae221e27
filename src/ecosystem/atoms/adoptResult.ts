import { markDependents, recordWrite } from '../../graph/links.js'
import { isThenable } from '../../graph/promises.js'
import { isRecord } from '../../store/detailedTypeof.js'
import { brandOf } from '../../store/is.js'
import { Store } from '../../store/Store.js'
import { API } from '../brands.js'
import { promiseState } from '../promiseState.js'
import { PromiseWatch } from '../PromiseWatch.js'
import { latestReasons } from '../reasons.js'
import type { AnyAtomApi, AnyAtomInstance, AnyStore } from '../types/generics.js'
import { bindStore } from './bindStore.js'

/** Whether `result` may be an api or a store, which hold a state instead of being one. */
export function isWrapper(result: unknown): boolean {
  return brandOf(result) !== undefined
}

/** Makes what a factory has just returned the state, the exports and the promise of `instance`. */
export function adoptResult(instance: AnyAtomInstance, result: unknown): void {
  const brand = brandOf(result)
  const api = brand === API ? (result as AnyAtomApi) : undefined
  const value: unknown = api === undefined ? result : api.value
  const isStore = (api === undefined ? brand : brandOf(value)) === Store.$$typeof
  const isFirst = instance.ranBeforeAt === 0

  if (!isFirst) assertSameStore(instance, isStore ? (value as AnyStore) : undefined)
  else if (isStore) bindStore(instance, value as AnyStore, true)
  instance.slots?.releaseFrom(instance.slots.taken)

  if (api !== undefined) {
    instance.api = api
    if (isFirst) instance.exports = api.exports
    if (isThenable(value)) return adoptQuery(instance, value)
  }

  adoptPromise(instance, api?.promise || undefined)
  if (!isStore) instance.replaceState(value)
}

function assertSameStore({ binding, id }: AnyAtomInstance, store: AnyStore | undefined): void {
  const expected = binding?.isReturned ? binding.store : undefined
  if (store === expected) return

  throw new Error(
    store && expected
      ? `Atom "${id}" returned a different store than before. Make the store with injectStore.`
      : `Atom "${id}" returned a different type than before. Return a store always, or never.`,
  )
}

function adoptQuery(instance: AnyAtomInstance, promise: PromiseLike<unknown>): void {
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

function adoptPromise(instance: AnyAtomInstance, promise: unknown): void {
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
    // An atom that was a query last time must not have this state replaced by that outcome.
    promiseWatch!.onSettled = undefined
  }
}

/** Replaces or removes the instance's promise, which updates every dependent, static ones too. */
function replacePromise(
  instance: AnyAtomInstance,
  promise: PromiseLike<unknown> | undefined,
): void {
  instance.promiseWatch?.end()
  instance.promiseWatch = promise && new PromiseWatch(instance, promise, undefined)
  if (promise && instance.ecosystem.hydrator?.answered.has(promise))
    instance.promiseWatch!.unblock()

  if (instance.ranBeforeAt > 0 && instance.hasDependents()) {
    instance.informDependents('promise changed', latestReasons(instance))
    recordWrite(instance)
    markDependents(instance)
    if (instance.anchor !== undefined) markDependents(instance.anchor)
  }
}
