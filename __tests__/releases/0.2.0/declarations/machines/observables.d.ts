import type { Observer } from '../graph/observers.js';
import type { Subscription } from '../graph/observers.js';
import type { Untyped } from '../store/actionTypes.js';
/** A source whose `subscribe` takes a function, an observer, or either. */
type ForeignSubscribable<T = import('../store/actionTypes.js').Untyped> = {
    subscribe(next: ((value: T) => void) & Required<Observer<T>>, error: (error: unknown) => void, complete: () => void): Subscription;
};
type SharedForeignSubscribable<T = import('../store/actionTypes.js').Untyped> = [ForeignSubscribable<T>][0];
export type { SharedForeignSubscribable as ForeignSubscribable };
