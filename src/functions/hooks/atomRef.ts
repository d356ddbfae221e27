import type { AtomRef } from '../types.js'
import { nextHook } from './nextHook.js'

/** Returns the same `{ current }` object in every computation. Changing it updates nothing. */
export function atomRef<Value>(initial: Value): AtomRef<Value>
export function atomRef<Value = undefined>(): AtomRef<Value | undefined>
export function atomRef(initial?: unknown): AtomRef<unknown> {
  const [, slot] = nextHook<AtomRef<unknown>>('atomRef')
  return (slot.current ??= { current: initial })
}
