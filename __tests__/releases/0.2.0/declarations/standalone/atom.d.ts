import { type Subscribable } from '../graph/observers.js';
/** A value that can be read now, and followed. */
export interface Readable<T> extends Subscribable<T> {
    /** Returns the current value. Inside any computation, that creates a dependency. */
    get(): T;
}
/** An atom that cannot be set. RxJS's `from` accepts it. */
export interface ReadonlyAtom<T> extends Readable<T> {
    '@@observable'(): Subscribable<T>;
    [Symbol.observable](): Subscribable<T>;
}
/** An atom that holds a value. */
export interface Atom<T> extends ReadonlyAtom<T> {
    /** Stores a value, or what a function makes of the previous one. */
    set(settable: T | ((previous: T) => T)): void;
}
/** The options of an atom. */
export interface AtomOptions<T> {
    /** Whether the old value is kept, so that nothing downstream runs. Default: `Object.is`. */
    compare?: (previous: T, next: T) => boolean;
}
/** Makes a computed atom, which runs `compute` when it is read and what that read has changed. */
export declare function atom<T>(compute: (previous?: T) => T, options?: AtomOptions<T>): ReadonlyAtom<T>;
/** Makes an atom that holds `value`. */
export declare function atom<T>(value: T, options?: AtomOptions<T>): Atom<T>;
