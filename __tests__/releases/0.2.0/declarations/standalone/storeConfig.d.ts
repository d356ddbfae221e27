import type { Flatten, Loose, LoosePayload, PayloadOf } from './events.js';
import type { Enqueue, EventStore } from './storeTypes.js';
/** What a config's `on` must extend, for a function that passes it on to `createStore`. */
export type Handlers<Context, Type extends string, Emits> = Record<string, (context: Context, event: import('./events.js').Loose, enqueue: Enqueue<Context, Record<Type, import('./events.js').LoosePayload>, EmittedBy<Emits>>) => Context | void | KeepLiterals<Context>>;
/** The constraint on `emits`. */
type Emitters = Record<string, (event: import('./events.js').Loose) => void>;
type SharedEmitters = [Emitters][0];
export type { SharedEmitters as Emitters };
/** The constraint on `selectors`. */
type Selectors<Context, Name extends string> = Record<string, (context: Context, siblings: Readonly<Record<Name, import('./events.js').Loose>>) => unknown>;
type SharedSelectors<Context, Name extends string> = [Selectors<Context, Name>][0];
export type { SharedSelectors as Selectors };
/** What an event store is made from. Only `context` is required. */
export interface StoreConfig<Initial, On, Emits, Own, Getters, Schemas, Type extends string, Name extends string> {
    /** The first context. */
    context: Initial;
    /** A handler for each event. It returns the whole next context, or nothing to keep this one. */
    on?: On & Keys<Type>;
    /** Declares the emitted events. Each function is called ahead of its event's listeners. */
    emits?: Emits;
    /** Values that are derived from the context and from one another, for `store.selectors`. */
    selectors?: Own & Keys<Name>;
    /** Another name for `selectors`. */
    getters?: Getters & Keys<Name>;
    /** Exposed as `store.schemas`. The keys of its `events` join `trigger` and `can`. */
    schemas?: Schemas & {
        events?: Keys<Type>;
    };
}
/** The store that a config makes. */
type StoreOf<Context, On, Emits, Own, Getters, Schemas> = EventStore<Context, import('./events.js').Flatten<HandledBy<Given<On>> & Record<Exclude<SchemaTypes<Schemas>, keyof Given<On>>, import('./events.js').LoosePayload>>, EmittedBy<Emits>, ResultsOf<Given<Own> & Given<Getters>>, Schemas>;
type SharedStoreOf<Context, On, Emits, Own, Getters, Schemas> = [StoreOf<Context, On, Emits, Own, Getters, Schemas>][0];
export type { SharedStoreOf as StoreOf };
/** A part that is left out is inferred as its constraint, which has every key. */
type Given<Part> = string extends keyof Part ? Record<never, never> : Part;
/**
 * `never`, once `Context` is known. A handler with nothing to infer is checked before then, and
 * without this hint its `{ door: 'open' }` would be widened to a string that no union accepts.
 * A default on any of the factory's type parameters would make the compiler drop the hint.
 */
type KeepLiterals<Context> = [Context] extends [never] ? Literals : never;
type Literals = '' | 0 | boolean | [Literals] | Literals[] | {
    [key: string]: Literals;
};
type Keys<Key extends string> = {
    [_ in Key]?: unknown;
};
type HandledBy<On> = {
    [Type in keyof On]: import('./events.js').PayloadOf<On[Type], [never]>;
};
type EmittedBy<Emits> = {
    [Type in keyof Emits]: import('./events.js').PayloadOf<Emits[Type]>;
} & {};
type SchemaTypes<Schemas> = Schemas extends {
    events: infer Events;
} ? keyof Events : never;
type ResultsOf<Own> = {
    [Name in keyof Own]: Own[Name] extends (...args: never) => infer Result ? Result : never;
} & {};
export {};
