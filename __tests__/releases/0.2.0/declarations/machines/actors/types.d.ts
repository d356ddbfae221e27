import type { Subscribable } from '../../graph/observers.js';
import type { Action, Untyped } from '../../store/actionTypes.js';
import type { Store } from '../../store/Store.js';
import type { ForeignSubscribable } from '../observables.js';
import type { ZeduxMachine } from '../reducers/transition.js';
import type { AnyMachineStore, MachineStoreEventNamesType, MachineStoreStateType } from '../store/types.js';
/** Something that takes events and reports snapshots. */
export interface ActorRef<TEvent, TSnapshot = unknown> extends Subscribable<TSnapshot> {
    send(event: TEvent): void;
    getSnapshot?(): TSnapshot;
}
/** A running actor. Its methods work detached, and RxJS's `from` accepts it. */
export interface SpawnedActor<TEvent, TSnapshot> extends ActorRef<TEvent, TSnapshot> {
    /** Returns the snapshot, and creates no dependency. */
    getSnapshot(): TSnapshot;
    /** Returns the snapshot. Inside any computation, that creates a dependency. */
    get(): TSnapshot;
    /** Ends the actor. Its last snapshot stays readable. */
    stop(): void;
    '@@observable'(): Subscribable<TSnapshot>;
    [Symbol.observable](): Subscribable<TSnapshot>;
}
/** Any object with `send` and `subscribe`: an XState actor, an event store, or one of your own. */
export interface ActorLike<TEvent = import('../../store/actionTypes.js').Untyped, TSnapshot = import('../../store/actionTypes.js').Untyped> extends ForeignSubscribable<TSnapshot> {
    send(event: TEvent): void;
    getSnapshot?(): TSnapshot;
}
/** An actor as a function. It reports through `sendBack`, and may return its cleanup. */
export type InvokeCallback<TEvent = import('../../store/actionTypes.js').Untyped, TOut = import('../../store/actionTypes.js').Untyped> = (sendBack: (value: TOut) => void, receive: (listener: (event: TEvent) => void) => void) => void | (() => void);
/** The snapshot of a spawned promise. */
type PromiseSnapshot<T> = {
    status: 'pending';
} | {
    status: 'done';
    data: T;
} | {
    status: 'error';
    error: unknown;
};
type SharedPromiseSnapshot<T> = [PromiseSnapshot<T>][0];
export type { SharedPromiseSnapshot as PromiseSnapshot };
type Interop<Source = import('../observables.js').ForeignSubscribable> = {
    '@@observable'(): Source;
} | {
    [Symbol.observable](): Source;
};
/** What `spawn` makes an actor of. */
export type Spawnable = Store | ZeduxMachine<import('../../store/actionTypes.js').Untyped> | InvokeCallback | ActorLike | PromiseLike<unknown> | import('../observables.js').ForeignSubscribable | Interop;
type ReceivedBy<Target> = Target extends (value: infer T) => void ? T : Target extends {
    next?: (value: infer T) => void;
} ? T : never;
type DeliveredBy<Source> = Source extends {
    subscribe(target: infer Target, ...rest: never[]): unknown;
} ? ReceivedBy<Target> : Source extends Interop<infer Inner> ? DeliveredBy<Inner> : never;
/** The events that an actor takes. */
type EventOf<Actor extends ActorLike> = Parameters<Actor['send']>[0];
type SharedEventOf<Actor extends ActorLike> = [EventOf<Actor>][0];
export type { SharedEventOf as EventOf };
/** The snapshot of an actor. Without `getSnapshot`, there is none until one has been delivered. */
type SnapshotOf<Actor extends ActorLike> = Actor extends {
    getSnapshot(): infer Snapshot;
} ? Snapshot : DeliveredBy<Actor> | undefined;
type SharedSnapshotOf<Actor extends ActorLike> = [SnapshotOf<Actor>][0];
export type { SharedSnapshotOf as SnapshotOf };
type NameOrAction<Name extends string> = Name | Action<import('../../store/actionTypes.js').Untyped, Name>;
/** The actor that `spawn` returns for a `T`. */
export type ActorRefFrom<T> = T extends import('../store/types.js').AnyMachineStore ? SpawnedActor<NameOrAction<MachineStoreEventNamesType<T>>, MachineStoreStateType<T>> : T extends Store ? SpawnedActor<Parameters<T['dispatch']>[0], ReturnType<T['getState']>> : T extends ZeduxMachine<infer Names> ? SpawnedActor<NameOrAction<Names>, Names> : T extends InvokeCallback<infer Event, infer Out> ? SpawnedActor<Event, Out | undefined> : T extends ActorLike ? SpawnedActor<EventOf<T>, SnapshotOf<T>> : T extends PromiseLike<unknown> ? SpawnedActor<never, PromiseSnapshot<Awaited<T>>> : T extends import('../observables.js').ForeignSubscribable | Interop ? SpawnedActor<never, T extends {
    get(): infer V;
} ? V : DeliveredBy<T> | undefined> : never;
export {};
