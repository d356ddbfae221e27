import type { Observer, Subscription } from '../graph/observers.js';
import type { Untyped } from '../store/actionTypes.js';
/** A source whose `subscribe` takes a function, an observer, or either. */
export interface ForeignSubscribable<T = Untyped> {
    subscribe(next: ((value: T) => void) & Required<Observer<T>>, error: (error: unknown) => void, complete: () => void): Subscription;
}
