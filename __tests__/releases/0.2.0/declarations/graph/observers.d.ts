declare global {
    interface SymbolConstructor {
        /** The key under which RxJS and its kin look for an observable, where a polyfill defines it. */
        readonly observable: symbol;
    }
}
/** Receives the values of a `Subscribable`. Every handler is optional. */
export interface Observer<T> {
    next?: (value: T) => void;
    error?: (error: unknown) => void;
    complete?: () => void;
}
/** What `subscribe` returns. */
export interface Subscription {
    /** Stops delivery. Works detached, and may be repeated. */
    unsubscribe(): void;
}
/** A source of values over time. */
export interface Subscribable<T> {
    /** Takes an observer, or its handlers one by one. The current value is not delivered. */
    subscribe(target: Observer<T> | ((value: T) => void), error?: (error: unknown) => void, complete?: () => void): Subscription;
}
/** Turns either way of calling `subscribe` into an observer, whose handlers work detached. */
export declare function toObserver<T>(target?: Observer<T> | ((value: T) => void), error?: (error: unknown) => void, complete?: () => void): Observer<T>;
/** Gives an observable its `Symbol.observable` method, if that symbol exists. */
export declare function aliasObservable<T extends {
    '@@observable'(): unknown;
}>(observable: T): T;
