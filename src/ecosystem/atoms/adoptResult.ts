import { DEV } from '../../graph/index.js'
import { brandOf } from '../../store/is.js'
import { Store } from '../../store/Store.js'
import { API } from '../nodes/index.js'
import { bindStore } from './bindStore.js'
import type { AnyAtomApi, AnyAtomInstance, AnyStore } from './generics.js'

/** Whether `result` may be an api or a store, which hold a state instead of being one. */
export function isWrapper(result: unknown): boolean {
  return typeof result === 'object' && brandOf(result) !== undefined
}

/** Makes what a factory has just returned the state, the exports and the promise of `instance`. */
export function adoptResult(instance: AnyAtomInstance, result: unknown): void {
  const brand = brandOf(result)
  const api = brand === API ? (result as AnyAtomApi) : undefined
  const value: unknown = api === undefined ? result : api.value
  const isBound = instance.binding !== undefined && instance.binding.store === value
  const isStore = isBound || (api === undefined ? brand : brandOf(value)) === Store.$$typeof
  const isFirst = instance.ranBeforeAt === 0

  if (!isFirst) assertSameStore(instance, isStore ? (value as AnyStore) : undefined)
  else if (isStore) bindStore(instance, value as AnyStore, true)
  instance.slots?.releaseFrom(instance.slots.taken)

  if (api !== undefined) {
    instance.api = api
    if (isFirst) instance.exports = api.exports
  }

  const isPromised = instance.api?.adoptPromise(
    instance,
    isStore ? undefined : api?.value,
    api?.promise,
  )
  if (!isPromised && !isStore) instance.replaceState(value)
}

function assertSameStore({ binding, id }: AnyAtomInstance, store: AnyStore | undefined): void {
  const expected = binding?.isReturned ? binding.store : undefined
  if (store === expected) return

  throw new Error(
    store && expected
      ? `Atom "${id}" returned a different store than before.${DEV ? ' Make the store with injectStore.' : ''}`
      : `Atom "${id}" returned a different type than before.${DEV ? ' Return a store always, or never.' : ''}`,
  )
}
