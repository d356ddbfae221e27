export { actionFactory } from './actionFactory.js'
export { createReducer } from './createReducer.js'
export { detailedTypeof, isPlainObject } from './detailedTypeof.js'
export { is } from './is.js'
export { getMetaData, removeAllMeta, removeMeta } from './meta.js'
export { createStore, Store } from './Store.js'
export { zeduxTypes } from './zeduxTypes.js'

export type { ActionStream } from './actionStream.js'
export type {
  Action,
  ActionChain,
  ActionCreator,
  ActionFactory,
  ActionFactoryActionType,
  ActionFactoryPayloadType,
  ActionFactoryTypeType,
  ActionMeta,
  ActionMetaType,
  ActionPayloadType,
  ActionType,
  ActionTypeType,
  Dispatchable,
  EffectType,
  Reactable,
  Reducer,
  ReducerBuilder,
  SubReducer,
} from './actionTypes.js'
export type { Patch, RecursivePartial, SetState, Settable, StateSetter } from './settableTypes.js'
export type {
  Branch,
  Composable,
  Dispatcher,
  EffectsSubscriber,
  ErrorSubscriber,
  HierarchyConfig,
  HierarchyDescriptor,
  Job,
  KnownHierarchyDescriptor,
  NextSubscriber,
  Observable,
  Scheduler,
  Selector,
  StoreEffect,
  StoreStateType,
  Subscriber,
  SubscriberObject,
} from './types.js'
export type { Subscription } from '../graph/index.js'
