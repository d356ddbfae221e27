import { aliasObservable, checkConfig, DEV, toObserver, type Subscribable } from '../graph/index.js'
import { ComputedNode, ValueNode, type StandaloneNode } from './nodes.js'
import { subscribe } from './subscribe.js'

/** A value that can be read now, and followed. */
export interface Readable<T> extends Subscribable<T> {
  /** Returns the current value. Inside any computation, that creates a dependency. */
  get(): T
}

/** An atom that cannot be set. RxJS's `from` accepts it. */
export interface ReadonlyAtom<T> extends Readable<T> {
  '@@observable'(): Subscribable<T>
  [Symbol.observable](): Subscribable<T>
}

/** An atom that holds a value. */
export interface Atom<T> extends ReadonlyAtom<T> {
  /** Stores a value, or what a function makes of the previous one. */
  set(settable: T | ((previous: T) => T)): void
}

/** The options of an atom. */
export interface AtomOptions<T> {
  /** Whether the old value is kept, so that nothing downstream runs. Default: `Object.is`. */
  compare?: (previous: T, next: T) => boolean
}

/** Makes a computed atom, which runs `compute` when it is read and what that read has changed. */
export function atom<T>(compute: (previous?: T) => T, options?: AtomOptions<T>): ReadonlyAtom<T>
/** Makes an atom that holds `value`. */
export function atom<T>(value: T, options?: AtomOptions<T>): Atom<T>
export function atom<T>(source: T | (() => T), options?: AtomOptions<T>): ReadonlyAtom<T> {
  if (DEV && options !== undefined)
    checkConfig('A standalone atom', options, { compare: 'function' })
  return typeof source === 'function'
    ? toAtom(new ComputedNode(source as () => T, options?.compare))
    : writableAtom(source, options)
}

/** @internal Makes an atom that holds `value`, even if that is a function. */
export function writableAtom<T>(value: T, options?: AtomOptions<T>): Atom<T> {
  const node = new ValueNode(value, options?.compare)
  const writable = toAtom(node) as Atom<T>
  writable.set = settable => node.set(settable)
  return writable
}

/** @internal The face of a node that users see. Its functions work detached. */
export function toAtom<T>(node: StandaloneNode<T>): ReadonlyAtom<T> {
  const face: Readable<T> & Pick<ReadonlyAtom<T>, '@@observable'> = {
    get: () => node.get(),
    subscribe: (target, error, complete) => subscribe(node, toObserver(target, error, complete)),
    '@@observable': () => face,
  }
  return aliasObservable(face) as ReadonlyAtom<T>
}
