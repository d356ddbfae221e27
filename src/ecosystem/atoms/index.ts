// Templates, instances, their lookup, and the getters by which they read each other.

export { replacePromise } from './adoptPromise.js'
export { isWrapper } from './adoptResult.js'
export { atom } from './atom.js'
export { api, AtomApi } from './AtomApi.js'
export type { AtomGetters, AtomGettersBase, GraphEdgeInfo } from './AtomGetters.js'
export { AtomInstance } from './AtomInstance.js'
export { AtomInstanceBase, isInstance } from './AtomInstanceBase.js'
export { AtomTemplate } from './AtomTemplate.js'
export { AtomTemplateBase, isTemplate } from './AtomTemplateBase.js'
export { evaluateOnChange } from './bindStore.js'
export type {
  AtomConfig,
  AtomStateFactory,
  AtomValueOrFactory,
  ExportsInfusedSetter,
  IonStateFactory,
  PartialAtomInstance,
  StateHookTuple,
} from './definitions.js'
export type {
  AnyAtomApi,
  AnyAtomApiGenerics,
  AnyAtomGenerics,
  AnyAtomInstance,
  AnyAtomTemplate,
  AnyNonNullishValue,
  AnyStore,
  AtomApiGenerics,
  AtomApiGenericsPartial,
  AtomApiPromise,
  AtomExportsType,
  AtomGenerics,
  AtomGenericsPartial,
  AtomGenericsToAtomApiGenerics,
  AtomInstanceType,
  AtomParamsType,
  AtomPromiseType,
  AtomStateType,
  AtomStoreType,
  AtomTemplateType,
  AtomTuple,
  NoExports,
  ParamlessTemplate,
  Prettify,
} from './generics.js'
export { createGetters, dependOn } from './getters.js'
export type {
  AnyExports,
  AnyParams,
  MixedGenerics,
  MixedResult,
  MixedState,
  PromiseGenerics,
  PromiseResult,
  StoreGenerics,
  StoreResult,
  ValueGenerics,
  ValueResult,
} from './inference.js'
export { ion } from './ion.js'
export { IonTemplate } from './IonTemplate.js'
export { findOrCreateInstance, instanceTableOf, lookUpInstance } from './lookup.js'
export { allowTwin, checkAtomConfig, sightings } from './mistakes.js'
export { callAfter, type PackedParams } from './packedParams.js'
export type {
  AnyAtom,
  InstanceOf,
  ParamsArgument,
  ParamsBeforeConfig,
  ReadState,
  ReadTuple,
  WithoutParams,
} from './reads.js'
export type { Binder, Scoping } from './Scoping.js'
export { setterOf } from './setterOf.js'
export {
  inputsOf,
  lendersOf,
  sharersOf,
  storeOf,
  storesIn,
  witnessesSince,
  witnessOf,
  type Sharing,
} from './sharedState.js'
