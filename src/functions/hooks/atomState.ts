import type { AtomState } from '../types.js'
import { reducerHook } from './atomReducer.js'

/** Returns `[value, set]`. A function is called for the initial value. `set` works anywhere. */
export function atomState<Value>(initial: Value | (() => Value)): AtomState<Value>
export function atomState<Value = undefined>(): AtomState<Value | undefined>
export function atomState(initial?: unknown): AtomState<unknown> {
  return reducerHook('atomState', replace, () =>
    typeof initial === 'function' ? initial() : initial,
  )
}

function replace(previous: unknown, next: unknown): unknown {
  return typeof next === 'function' ? next(previous) : next
}
