import type { Observer } from '../graph/observers.js';
import type { Subscription } from '../graph/observers.js';
import type { ReadonlyAtom } from './atom.js';
import type { EventObject, EventOf, Flatten, LoosePayload, Triggers } from './events.js';
/** What an event store holds. Derived values are never part of it. */
export interface StoreSnapshot<Context> {
    status: 'active';
    context: Context;
    output: undefined;
    error: undefined;
}
/** Work that a handler leaves for after the commit. Its result is ignored. */
type StoreEffect<Context, Events> = (store: {
    send(event: import('./events.js').EventOf<Events>): void;
    trigger: import('./events.js').Triggers<Events>;
    /** The snapshot of this commit until all its effects have started, and then the live one. */
    getSnapshot(): StoreSnapshot<Context>;
}) => unknown;
type SharedStoreEffect<Context, Events> = [StoreEffect<Context, Events>][0];
export type { SharedStoreEffect as StoreEffect };
/** A handler's third argument. Nothing that it is given happens unless the event commits. */
export interface Enqueue<Context, Events, Emitted> {
    /** Adds an event, which is handled after this one and committed with it. */
    trigger: import('./events.js').Triggers<Events>;
    /** Adds an event for the listeners of `store.on`. */
    emit: import('./events.js').Triggers<Emitted>;
    /** Adds an effect. Effects and emitted events follow the commit, in the order they were added. */
    effect(effect: StoreEffect<Context, Events>): void;
}
/** What an inspector receives for each event that is sent to a store. */
export interface StoreInspectionEvent<Context = unknown> {
    type: '@xstate.transition';
    event: import('./events.js').EventObject & import('./events.js').LoosePayload;
    snapshot: StoreSnapshot<Context>;
    /** The store. */
    actorRef: ReadonlyAtom<StoreSnapshot<Context>> & {
        readonly sessionId: string;
    };
    rootId: string;
}
/**
 * A context that changes through events. `Events` and `Emitted` map names to payloads, and `Values`
 * maps the names of selectors to their results. Every member works detached.
 */
export interface EventStore<Context, Events = object, Emitted = object, Values = object, Schemas = unknown> extends ReadonlyAtom<StoreSnapshot<Context>> {
    /** Unique to this store. */
    readonly sessionId: string;
    /** The config's `schemas`. Nothing is validated against them. */
    readonly schemas: Schemas;
    /** A lazy, cached atom for each selector. */
    readonly selectors: {
        readonly [Name in keyof Values]: ReadonlyAtom<Values[Name]>;
    };
    /** `trigger.x(payload)` sends `{ ...payload, type: 'x' }`. */
    readonly trigger: import('./events.js').Triggers<Events>;
    /** Whether a dry run of the handler returns a context or enqueues anything. Tracked like `get`. */
    readonly can: import('./events.js').Triggers<Events, boolean>;
    /** Handles `event` and commits. Then come subscribers, inspectors, and what was enqueued. */
    send(event: import('./events.js').EventOf<Events>): void;
    /** Returns what `event` would make of `snapshot`, and what it would enqueue. Runs none of that. */
    transition(snapshot: StoreSnapshot<Context>, event: import('./events.js').EventOf<Events>): [next: StoreSnapshot<Context>, effects: (StoreEffect<Context, Events> | import('./events.js').EventOf<Emitted>)[]];
    /** Returns the current snapshot. Unlike `get`, it creates no dependency. */
    getSnapshot(): StoreSnapshot<Context>;
    /** Returns the first snapshot. */
    getInitialSnapshot(): StoreSnapshot<Context>;
    /** Makes a computed atom over the context. */
    select<T>(selector: (context: Context) => T, compare?: (previous: T, next: T) => boolean): ReadonlyAtom<T>;
    /** Listens for emitted events. `'*'` hears all of them, after the listeners for the exact type. */
    on<Type extends (keyof Emitted & string) | '*'>(type: Type, listener: (event: import('./events.js').EventOf<Type extends keyof Emitted ? Only<Emitted, Type> : Emitted>) => void): Subscription;
    /** Reports the current snapshot at once, and then each event that is sent. */
    inspect(inspector: Observer<StoreInspectionEvent<Context>> | ((event: StoreInspectionEvent<Context>) => void)): Subscription;
    /** Adds selectors, which can read the earlier ones. Returns this store, with a wider type. */
    withSelectors<Added>(selectors: {
        [Name in keyof Added]: (context: Context, siblings: Readonly<Values>) => Added[Name];
    }): EventStore<Context, Events, Emitted, import('./events.js').Flatten<Values & Added>, Schemas>;
    /**
     * Adds selectors written as getters, which read `this.context` and one another in any order.
     * Returns this store, with a wider type.
     */
    withComputed<Added extends object>(getters: Added & {
        context?: never;
    } & ThisType<Readonly<{
        context: Context;
    } & Values & Added>>): EventStore<Context, Events, Emitted, import('./events.js').Flatten<Values & Added>, Schemas>;
}
type Only<Payloads, Type extends keyof Payloads> = Record<Type, Payloads[Type]>;
/** The snapshot type of a store. */
export type SnapshotFromStore<Store extends {
    getSnapshot(): unknown;
}> = ReturnType<Store['getSnapshot']>;
/** The union of the events that a store accepts. */
export type EventFromStore<Store extends {
    send(event: never): void;
}> = Parameters<Store['send']>[0];
export {};
