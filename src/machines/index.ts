export { toObserver, type Observer, type Subscribable, type Subscription } from '../graph/index.js'

export { injectActor, type InjectActorConfig } from './actors/injectActor.js'
export { spawn } from './actors/spawn.js'
export type {
  ActorLike,
  ActorRef,
  ActorRefFrom,
  InvokeCallback,
  Spawnable,
  SpawnedActor,
} from './actors/types.js'

export { state, type StateFactory, type ZeduxState } from './reducers/state.js'
export { transition, type ZeduxMachine } from './reducers/transition.js'

export { injectMachineStore } from './store/injectMachineStore.js'
export { MachineStore } from './store/MachineStore.js'
export type {
  InjectMachineStoreParams,
  MachineHook,
  MachineState,
  MachineStateShape,
  MachineStoreConfig,
  MachineStoreContextType,
  MachineStoreEventNamesType,
  MachineStoreStateNamesType,
  MachineStoreStateType,
  MapStatesToEvents,
  MapStatesToStateNames,
} from './store/types.js'

// Loads the main entry's types, so that a user's declarations can name them through `ionium`.
export type {} from '../index.js'
