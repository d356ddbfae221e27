import { injectStoreOfKind, type InjectStoreConfig } from '../injectors/injectStore.js'
import { ImmerStore } from './ImmerStore.js'

/** Like `injectStore`, for an `ImmerStore`. The first argument is always the initial state. */
export function injectImmerStore<State = undefined>(
  state?: State,
  config?: InjectStoreConfig,
): ImmerStore<State> {
  return injectStoreOfKind('injectImmerStore', makeStore<State>, state, config)
}

function makeStore<State>(state: State | undefined, hydration: unknown): ImmerStore<State> {
  return new ImmerStore((hydration === undefined ? state : hydration) as State)
}
