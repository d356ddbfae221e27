export {
  batch,
  toObserver,
  type Observer,
  type Subscribable,
  type Subscription,
} from '../graph/index.js'
export {
  atom,
  atom as createAtom,
  type Atom,
  type AtomOptions,
  type Readable,
  type ReadonlyAtom,
} from './atom.js'
export { createAsyncAtom, type AsyncAtomState } from './createAsyncAtom.js'
export { createAtomConfig, type AtomConfig } from './createAtomConfig.js'
export { createReducerAtom, type ReducerAtom } from './createReducerAtom.js'
export { shallowEqual } from './shallowEqual.js'
export type { Handlers as StoreHandlers, StoreConfig } from './storeConfig.js'
export { createStore, createStoreConfig, createStoreLogic, type StoreLogic } from './createStore.js'
export type {
  Enqueue,
  EventFromStore,
  EventStore,
  SnapshotFromStore,
  StoreInspectionEvent,
  StoreSnapshot,
} from './storeTypes.js'
