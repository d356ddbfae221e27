import { aliasObservable, type Subscription } from '../graph/index.js'
import { createActionStream, type ActionStream } from './actionStream.js'
import type { Action, Untyped } from './actionTypes.js'
import { dispatch } from './dispatch.js'
import { extendHierarchy } from './hierarchy.js'
import { subscribe } from './notify.js'
import type { Patch, RecursivePartial, SetState } from './settableTypes.js'
import { plainNodes } from './stateNodes.js'
import { assertNotReducing, createCore, type StoreCore } from './StoreCore.js'
import type {
  Branch,
  Dispatcher,
  HierarchyConfig,
  HierarchyDescriptor,
  MountedReducer,
  Subscriber,
} from './types.js'
import { resolveSettable, set } from './write.js'
import { zeduxTypes } from './zeduxTypes.js'

/** A whole hierarchy. With a second kind of function here, an inline reducer would get no types. */
type Root<State, Actions extends Action> =
  MountedReducer<State, Actions> | Branch<State> | Store<State> | null

/** A container for state that can be set, merged into, reduced, and composed of other stores. */
export class Store<State = Untyped, Actions extends Action = Action> {
  /** What `is(value, Store)` compares. */
  static $$typeof: symbol = Symbol.for('zedux.store')

  /** What a node of the state is. A subclass can supply another, for `Map`s, say. */
  static hierarchyConfig: HierarchyConfig = plainNodes

  static {
    aliasObservable(this.prototype)
  }

  /** @internal */
  readonly $storeCore: StoreCore

  /** Runs the reducers with an action, and returns the resulting state. Works detached. */
  dispatch: Dispatcher<State, Actions>

  /** Replaces the state, and returns the resulting state. Works detached. */
  setState: SetState<State>;

  /** Returns the store, as an observable of its later states. */
  declare [Symbol.observable]: () => this

  constructor(hierarchy?: Root<State, Actions>, initialState?: State) {
    const core = (this.$storeCore = createCore(this, initialState))

    this.dispatch = chain => dispatch(core, chain) as State
    this.setState = (settable, meta) => {
      assertNotReducing(core, 'setState')
      return set(core, zeduxTypes.hydrate, resolveSettable(core, settable), meta) as State
    }

    if (hierarchy) this.use(hierarchy as HierarchyDescriptor<State>)
  }

  /** Returns an observable of every action that reaches the store. */
  actionStream(): ActionStream {
    return createActionStream(this.$storeCore)
  }

  /** Returns the current state. */
  getState(): State {
    const core = this.$storeCore
    assertNotReducing(core, 'getState')
    return core.state as State
  }

  /** Merges plain objects into the state at every depth, and returns the resulting state. */
  setStateDeep<Given extends RecursivePartial<State>, Returned extends RecursivePartial<State>>(
    settable: Patch<State, Given> | ((state: State) => Patch<State, Returned>),
    meta?: Untyped,
  ): State {
    const core = this.$storeCore
    assertNotReducing(core, 'setStateDeep')
    return set(core, zeduxTypes.merge, resolveSettable(core, settable), meta) as State
  }

  /** Adds a subscriber to later changes, errors or actions. A function hears of changes. */
  subscribe(subscriber: Subscriber<State, this>): Subscription {
    return subscribe(this.$storeCore, subscriber as Subscriber)
  }

  /** Merges reducers and child stores into the hierarchy. `null` removes what is in its place. */
  use(hierarchy?: HierarchyDescriptor): this {
    extendHierarchy(this.$storeCore, hierarchy)
    return this
  }

  /** Returns the store, as an observable of its later states. */
  '@@observable'(): this {
    return this
  }
}

/**
 * Creates a store from a reducer, or from a hierarchy of reducers and stores that gives its state
 * the same shape. With `null` for a hierarchy, it only holds what it is given. A lone reducer's type
 * names the actions that `dispatch` accepts.
 */
export function createStore<State = Untyped, Actions extends Action = Action>(
  hierarchy?: Root<State, Actions>,
  initialState?: State,
): Store<State, Actions> {
  return new Store(hierarchy, initialState)
}
