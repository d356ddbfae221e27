import type { StoreStateType } from '../../store/index.js'
import { brandOf } from '../../store/is.js'
import { Store } from '../../store/Store.js'
import type { AtomInstanceTtl } from '../lifetime/index.js'
import { API } from '../nodes/index.js'
import { adoptPromise } from './adoptPromise.js'
import type {
  AnyAtomApi,
  AnyAtomInstance,
  AnyStore,
  AtomApiGenerics,
  AtomApiPromise,
  NoExports,
  Prettify,
} from './generics.js'

type Exports = AtomApiGenerics['Exports']

type Merged<Old, New> = string extends keyof Old ? New : Prettify<Omit<Old, keyof New> & New>

/** What a factory returns to give its atom exports, a promise or a ttl along with its state. */
export class AtomApi<G extends AtomApiGenerics> {
  static get $$typeof(): symbol {
    return API
  }

  /** For type inference only. */
  declare readonly '~generics': G

  /** The state, the store that holds it, or the promise of a promise atom. */
  value: G['State'] | NonNullable<G['Store']>
  /** `value`, if that is a store. */
  store: G['Store']
  exports: G['Exports']
  promise: G['Promise']
  ttl: AtomInstanceTtl | (() => AtomInstanceTtl) | undefined

  constructor(value: AtomApi<G> | G['State'] | G['Store']) {
    const brand = value instanceof Store ? Store.$$typeof : brandOf(value)
    const original = brand === API ? (value as AtomApi<G>) : undefined
    this.value = original ? original.value : value
    this.store =
      (original ? brandOf(this.value) : brand) === Store.$$typeof ? this.value : undefined
    this.exports = original?.exports as G['Exports']
    this.promise = original?.promise
    this.ttl = original?.ttl
  }

  /** Merges `exports` into the exports, and returns this api. */
  addExports<Added extends Exports>(
    exports: Added,
  ): AtomApi<{
    Exports: Merged<G['Exports'], Added>
    Promise: G['Promise']
    State: G['State']
    Store: G['Store']
  }> {
    return this.setExports({ ...this.exports, ...exports }) as AnyAtomApi
  }

  /** Replaces the exports, and returns this api. An instance keeps those of its first evaluation. */
  setExports<New extends Exports>(
    exports: New,
  ): AtomApi<{ Exports: New; Promise: G['Promise']; State: G['State']; Store: G['Store'] }> {
    this.exports = exports
    return this as AnyAtomApi
  }

  /** Sets the promise that components suspend on, and returns this api. */
  setPromise(): AtomApi<{
    Exports: G['Exports']
    Promise: undefined
    State: G['State']
    Store: G['Store']
  }>
  setPromise<New extends AtomApiPromise = undefined>(
    promise?: New,
  ): AtomApi<{ Exports: G['Exports']; Promise: New; State: G['State']; Store: G['Store'] }>
  setPromise(promise?: AtomApiPromise): AnyAtomApi {
    this.promise = promise
    return this as AnyAtomApi
  }

  /** Sets the ttl, or a function that gives one each time it starts, and returns this api. */
  setTtl(ttl: AtomInstanceTtl | (() => AtomInstanceTtl)): this {
    this.ttl = ttl
    return this
  }

  /** @internal Only an api gives an atom a promise, so an app that uses none ships no code for them. */
  adoptPromise(instance: AnyAtomInstance, value: unknown, given: unknown): boolean {
    return adoptPromise(instance, value, given)
  }
}

/** Wraps a state, a store or a promise in an `AtomApi`. Given an api, returns a copy of it. */
export function api<G extends AtomApiGenerics>(original: AtomApi<G>): AtomApi<G>
export function api<S extends AnyStore>(
  store: S,
): AtomApi<{ Exports: NoExports; Promise: undefined; State: StoreStateType<S>; Store: S }>
export function api<State = undefined, E extends Exports = NoExports>(
  value?: State,
): AtomApi<{ Exports: NoInfer<E>; Promise: undefined; State: State; Store: undefined }>
export function api<State, E extends Exports = NoExports>(
  store: Store<State>,
): AtomApi<{ Exports: NoInfer<E>; Promise: undefined; State: State; Store: Store<State> }>
export function api(value?: unknown): AnyAtomApi {
  return new AtomApi(value)
}
