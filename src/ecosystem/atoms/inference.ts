import type { Store, StoreStateType } from '../../store/index.js'
import type { PromiseState } from '../promises/index.js'
import type { AtomApi } from './AtomApi.js'
import type { AnyStore, AtomApiGenerics, AtomApiPromise, Prettify } from './generics.js'

// The things that a factory can yield, and the generics that each gives its atom.

export type AnyExports = AtomApiGenerics['Exports']

/** A factory's param that has no annotation is `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- As in Zedux.
export type AnyParams = any[]

export type PromiseResult<Data, Exports extends AnyExports> = AtomApi<{
  Exports: Exports
  Promise: AtomApiPromise
  State: Promise<Data>
  Store: undefined
}>

export type StoreResult<S extends AnyStore, Exports extends AnyExports, P extends AtomApiPromise> =
  S | AtomApi<{ Exports: Exports; Promise: P; State: AtomApiGenerics['State']; Store: S }>

export type ValueResult<State, Exports extends AnyExports, P extends AtomApiPromise> =
  | AtomApi<{ Exports: Exports; Promise: P; State: State; Store: AnyStore | undefined }>
  | Store<NoInfer<State>>
  | State

/** `Result`, if it is a promise in some evaluations and a plain value in others. */
export type MixedResult<Result> = Result &
  (unknown extends Result ? never : [PromisedIn<Result>] extends [never] ? never : unknown)

/** The state that `Result` gives an atom. */
export type MixedState<Result> = Result extends AtomApi<infer G> ? Followed<G['State']> : Result

type Followed<Value> = Value extends Promise<infer Data> ? PromiseState<Data> : Value

/** The promises that `Result` wraps in an api. */
type PromisedIn<Result> =
  Result extends AtomApi<infer G>
    ? unknown extends G['State']
      ? never
      : Extract<G['State'], Promise<unknown>>
    : never

type ExportsIn<Result> = Result extends AtomApi<infer G> ? G['Exports'] : never

type PromiseIn<Result> = Result extends AtomApi<infer G> ? G['Promise'] : undefined

export type PromiseGenerics<Data, Params, Exports> = ValueGenerics<
  PromiseState<Data>,
  Params,
  Exports,
  Promise<Data>
>

export type MixedGenerics<Result, Params> = ValueGenerics<
  MixedState<Result>,
  Params,
  ExportsIn<Result>,
  PromisedIn<Result> | PromiseIn<Result>
>

export type StoreGenerics<S extends AnyStore, Params, Exports, P> = Generics<
  StoreStateType<S>,
  Params,
  Exports,
  S,
  P
>

export type ValueGenerics<State, Params, Exports, P> = Generics<
  State,
  Params,
  Exports,
  Store<State>,
  P
>

type Generics<State, Params, Exports, S, P> = Prettify<{
  State: State
  Params: Params
  Exports: Exports
  Store: S
  Promise: P
}>
