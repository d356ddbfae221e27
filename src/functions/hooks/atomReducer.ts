import { withOwner } from '../../graph/index.js'
import type { AtomReducer, AtomReducerReducer } from '../types.js'
import { nextHook } from './nextHook.js'

/** Returns `[value, send]`, where `send` applies the reducer of the first computation. */
export function atomReducer<Value, Args extends unknown[]>(
  reducer: AtomReducerReducer<Value, Args>,
  initial: Value,
): AtomReducer<Value, Args>
export function atomReducer<Value, Args extends unknown[], Seed>(
  reducer: AtomReducerReducer<Value, Args>,
  seed: Seed,
  init: (seed: Seed) => Value,
): AtomReducer<Value, Args>
export function atomReducer(
  reducer: AtomReducerReducer<unknown>,
  seed: unknown,
  init?: (seed: unknown) => unknown,
): AtomReducer<unknown> {
  return reducerHook('atomReducer', reducer, () => (init ? init(seed) : seed))
}

/** @internal Serves `atomState` too. The tuple is the same until its value changes. */
export function reducerHook<Value, Args extends unknown[]>(
  kind: string,
  reducer: AtomReducerReducer<Value, Args>,
  init: () => Value,
): AtomReducer<Value, Args> {
  const [atom, slot] = nextHook<{ newest: Value; tuple: AtomReducer<Value, Args> }>(kind)

  if (slot.current === undefined) {
    const initial = withOwner(atom.container, init)
    const send = (...args: Args): void => {
      const next = withOwner(atom.container, () => reducer(state.newest, ...args))
      if (Object.is(next, state.newest)) return
      state.newest = next
      atom.outdate()
    }
    const state = (slot.current = { newest: initial, tuple: [initial, send] })
  }

  const { current } = slot
  if (!Object.is(current.newest, current.tuple[0])) {
    current.tuple = [current.newest, current.tuple[1]]
  }
  return current.tuple
}
