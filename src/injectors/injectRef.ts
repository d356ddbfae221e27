import type { Untyped } from '../store/actionTypes.js'
import { nextSlot } from './nextSlot.js'

/** A box whose content can be replaced. */
export interface MutableRefObject<T = Untyped> {
  current: T
}

/** A box that may be empty. */
export interface RefObject<T = Untyped> {
  readonly current: T | null
}

/** Either kind of box. */
export type Ref<T = Untyped> = MutableRefObject<T> | RefObject<T>

/** Returns the same `{ current }` object in every evaluation. Changing it updates nothing. */
export function injectRef<T>(initial: T): MutableRefObject<T>
export function injectRef<T>(initial: T | null): RefObject<T>
export function injectRef<T = undefined>(): MutableRefObject<T | undefined>
export function injectRef(initial?: unknown): MutableRefObject {
  return (nextSlot<MutableRefObject>('injectRef').current ??= { current: initial })
}
