import type { Action, Reactable, ReducerBuilder, SubReducer, Untyped } from './actionTypes.js'
import { detailedTypeof } from './detailedTypeof.js'

/** Returns a reducer that handles nothing, until its `reduce` method adds handlers. */
export function createReducer<State = Untyped>(initialState?: State): ReducerBuilder<State> {
  const handlers = new Map<string, SubReducer<State>[]>()

  const reducer = (state = initialState as State, action: Action): State => {
    for (const handle of handlers.get(action.type) ?? []) {
      state = handle(state, action.payload, action)
    }
    return state
  }

  reducer.reduce = (
    reactables: Reactable | readonly Reactable[],
    handler: SubReducer<State>,
  ): ReducerBuilder<State> => {
    for (const type of [reactables].flat().map(actionTypeOf)) {
      handlers.set(type, [...(handlers.get(type) ?? []), handler])
    }
    return reducer
  }

  return reducer
}

function actionTypeOf(reactable: Reactable): string {
  const type = typeof reactable === 'function' ? reactable.type : reactable
  if (typeof type === 'string') return type

  throw new TypeError(
    `A reactable must be a string, or a function with a string "type" property. Received ${detailedTypeof(reactable)}.`,
  )
}
