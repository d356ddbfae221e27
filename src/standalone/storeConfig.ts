import type { Flatten, Loose, LoosePayload, PayloadOf } from './events.js'
import type { Enqueue, EventStore } from './storeTypes.js'

// A handler's parameters need their types before the literal that holds it has one. Its keys are
// known by then, so they are inferred apart, as `Type` and `Name`, and the parameters use only those.

/** What a config's `on` must extend, for a function that passes it on to `createStore`. */
export type Handlers<Context, Type extends string, Emits> = Record<
  string,
  (
    context: Context,
    event: Loose,
    enqueue: Enqueue<Context, Record<Type, LoosePayload>, EmittedBy<Emits>>,
  ) => Context | void | KeepLiterals<Context>
>

/** The constraint on `emits`. */
export type Emitters = Record<string, (event: Loose) => void>

/** The constraint on `selectors`. */
export type Selectors<Context, Name extends string> = Record<
  string,
  (context: Context, siblings: Readonly<Record<Name, Loose>>) => unknown
>

/** What an event store is made from. Only `context` is required. */
export interface StoreConfig<
  Initial,
  On,
  Emits,
  Own,
  Getters,
  Schemas,
  Type extends string,
  Name extends string,
> {
  /** The first context. */
  context: Initial
  /** A handler for each event. It returns the whole next context, or nothing to keep this one. */
  on?: On & Keys<Type>
  /** Declares the emitted events. Each function is called ahead of its event's listeners. */
  emits?: Emits
  /** Values that are derived from the context and from one another, for `store.selectors`. */
  selectors?: Own & Keys<Name>
  /** Another name for `selectors`. */
  getters?: Getters & Keys<Name>
  /** Exposed as `store.schemas`. The keys of its `events` join `trigger` and `can`. */
  schemas?: Schemas & { events?: Keys<Type> }
}

/** The store that a config makes. */
export type StoreOf<Context, On, Emits, Own, Getters, Schemas> = EventStore<
  Context,
  Flatten<
    HandledBy<Given<On>> & Record<Exclude<SchemaTypes<Schemas>, keyof Given<On>>, LoosePayload>
  >,
  EmittedBy<Emits>,
  ResultsOf<Given<Own> & Given<Getters>>,
  Schemas
>

/** A part that is left out is inferred as its constraint, which has every key. */
type Given<Part> = string extends keyof Part ? Record<never, never> : Part

/**
 * `never`, once `Context` is known. A handler with nothing to infer is checked before then, and
 * without this hint its `{ door: 'open' }` would be widened to a string that no union accepts.
 * A default on any of the factory's type parameters would make the compiler drop the hint.
 */
type KeepLiterals<Context> = [Context] extends [never] ? Literals : never
type Literals = '' | 0 | boolean | [Literals] | Literals[] | { [key: string]: Literals }

type Keys<Key extends string> = { [_ in Key]?: unknown }
type HandledBy<On> = { [Type in keyof On]: PayloadOf<On[Type], [never]> }
type EmittedBy<Emits> = { [Type in keyof Emits]: PayloadOf<Emits[Type]> } & {}
type SchemaTypes<Schemas> = Schemas extends { events: infer Events } ? keyof Events : never
type ResultsOf<Own> = {
  [Name in keyof Own]: Own[Name] extends (...args: never) => infer Result ? Result : never
} & {}
