import { markDependents, recordWrite } from '../../graph/links.js'
import { isThenable } from '../../graph/promises.js'
import { brandOf } from '../../store/is.js'
import { Store } from '../../store/Store.js'
import { API } from '../brands.js'
import { promiseState, type PromiseState } from '../promiseState.js'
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
    if (api.promise) adoptPromise(instance, api.promise)
  }

  // An atom that was a query last time must not have this state replaced by that outcome.
  if (instance.promiseWatch !== undefined) instance.promiseWatch.onSettled = undefined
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

  watch(instance, promise).onSettled = (status, outcome) => {
    const fields = status === 'success' ? { data: outcome } : { error: outcome }
    instance.replaceState(promiseState(status, fields))
  }
  const data = (value as PromiseState<unknown> | undefined)?.data
  instance.replaceState(promiseState('loading', { data }))
}

function adoptPromise(instance: AnyAtomInstance, promise: unknown): void {
  if (!isThenable(promise)) {
    throw new TypeError(`Atom "${instance.id}" gave setPromise something that is not a promise.`)
  }
  if (promise !== instance.promiseWatch?.promise) watch(instance, promise)
}

/** Replaces the instance's promise, which updates every dependent, static ones too. */
function watch(instance: AnyAtomInstance, promise: PromiseLike<unknown>): PromiseWatch {
  instance.promiseWatch?.end()
  const promiseWatch = (instance.promiseWatch = new PromiseWatch(instance, promise, undefined))
  if (instance.ecosystem.hydrator?.answered.has(promise)) promiseWatch.unblock()

  if (instance.ranBeforeAt > 0 && instance.hasDependents()) {
    instance.informDependents('promise changed', latestReasons(instance))
    recordWrite(instance)
    markDependents(instance)
    if (instance.anchor !== undefined) markDependents(instance.anchor)
  }
  return promiseWatch
}
