import type { Subscribable } from '../../graph/index.js'
import type { Action, Untyped } from '../../store/actionTypes.js'
import type { Store } from '../../store/Store.js'
import type { ForeignSubscribable } from '../observables.js'
import type { ZeduxMachine } from '../reducers/transition.js'
import type {
  AnyMachineStore,
  MachineStoreEventNamesType,
  MachineStoreStateType,
} from '../store/types.js'

/** Something that takes events and reports snapshots. */
export interface ActorRef<TEvent, TSnapshot = unknown> extends Subscribable<TSnapshot> {
  send(event: TEvent): void
  getSnapshot?(): TSnapshot
}

/** A running actor. Its methods work detached, and RxJS's `from` accepts it. */
export interface SpawnedActor<TEvent, TSnapshot> extends ActorRef<TEvent, TSnapshot> {
  /** Returns the snapshot, and creates no dependency. */
  getSnapshot(): TSnapshot
  /** Returns the snapshot. Inside any computation, that creates a dependency. */
  get(): TSnapshot
  /** Ends the actor. Its last snapshot stays readable. */
  stop(): void
  '@@observable'(): Subscribable<TSnapshot>
  [Symbol.observable](): Subscribable<TSnapshot>
}

/** Any object with `send` and `subscribe`: an XState actor, an event store, or one of your own. */
export interface ActorLike<
  TEvent = Untyped,
  TSnapshot = Untyped,
> extends ForeignSubscribable<TSnapshot> {
  send(event: TEvent): void
  getSnapshot?(): TSnapshot
}

/** An actor as a function. It reports through `sendBack`, and may return its cleanup. */
export type InvokeCallback<TEvent = Untyped, TOut = Untyped> = (
  sendBack: (value: TOut) => void,
  receive: (listener: (event: TEvent) => void) => void,
) => void | (() => void)

/** The snapshot of a spawned promise. */
export type PromiseSnapshot<T> =
  { status: 'pending' } | { status: 'done'; data: T } | { status: 'error'; error: unknown }

type Interop<Source = ForeignSubscribable> =
  { '@@observable'(): Source } | { [Symbol.observable](): Source }

/** What `spawn` makes an actor of. */
export type Spawnable =
  | Store
  | ZeduxMachine<Untyped>
  | InvokeCallback
  | ActorLike
  | PromiseLike<unknown>
  | ForeignSubscribable
  | Interop

type ReceivedBy<Target> = Target extends (value: infer T) => void
  ? T
  : Target extends { next?: (value: infer T) => void }
    ? T
    : never

type DeliveredBy<Source> = Source extends {
  subscribe(target: infer Target, ...rest: never[]): unknown
}
  ? ReceivedBy<Target>
  : Source extends Interop<infer Inner>
    ? DeliveredBy<Inner>
    : never

/** The events that an actor takes. */
export type EventOf<Actor extends ActorLike> = Parameters<Actor['send']>[0]

/** The snapshot of an actor. Without `getSnapshot`, there is none until one has been delivered. */
export type SnapshotOf<Actor extends ActorLike> = Actor extends { getSnapshot(): infer Snapshot }
  ? Snapshot
  : DeliveredBy<Actor> | undefined

type NameOrAction<Name extends string> = Name | Action<Untyped, Name>

/** The actor that `spawn` returns for a `T`. */
export type ActorRefFrom<T> = T extends AnyMachineStore
  ? SpawnedActor<NameOrAction<MachineStoreEventNamesType<T>>, MachineStoreStateType<T>>
  : T extends Store
    ? SpawnedActor<Parameters<T['dispatch']>[0], ReturnType<T['getState']>>
    : T extends ZeduxMachine<infer Names>
      ? SpawnedActor<NameOrAction<Names>, Names>
      : T extends InvokeCallback<infer Event, infer Out>
        ? SpawnedActor<Event, Out | undefined>
        : T extends ActorLike
          ? SpawnedActor<EventOf<T>, SnapshotOf<T>>
          : T extends PromiseLike<unknown>
            ? SpawnedActor<never, PromiseSnapshot<Awaited<T>>>
            : T extends ForeignSubscribable | Interop
              ? SpawnedActor<never, T extends { get(): infer V } ? V : DeliveredBy<T> | undefined>
              : never
