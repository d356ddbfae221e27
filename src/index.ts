export * from './store/index.js'

export { atom } from './ecosystem/atoms/atom.js'
export { api, AtomApi } from './ecosystem/atoms/AtomApi.js'
export { AtomInstance } from './ecosystem/atoms/AtomInstance.js'
export { AtomInstanceBase } from './ecosystem/atoms/AtomInstanceBase.js'
export { AtomTemplate } from './ecosystem/atoms/AtomTemplate.js'
export { AtomTemplateBase } from './ecosystem/atoms/AtomTemplateBase.js'
export { ion } from './ecosystem/atoms/ion.js'
export { IonTemplate } from './ecosystem/atoms/IonTemplate.js'
export { createEcosystem } from './ecosystem/createEcosystem.js'
export type { DehydrateOptions, Snapshot } from './ecosystem/dehydrate.js'
export { Ecosystem } from './ecosystem/Ecosystem.js'
export { haveDepsChanged, type InjectorDeps } from './ecosystem/haveDepsChanged.js'
export type { EcosystemNode, Mod, ModAction, ModPayloadMap } from './ecosystem/plugins/mods.js'
export { ZeduxPlugin } from './ecosystem/plugins/ZeduxPlugin.js'
export type { PromiseState, PromiseStatus } from './ecosystem/promiseState.js'
export { getEcosystem, getInternals, setInternals, wipe } from './ecosystem/registry.js'
export { SelectorCache } from './ecosystem/selectors/SelectorCache.js'
export type { Selectors } from './ecosystem/selectors/Selectors.js'
export { settle } from './ecosystem/settle.js'
export type {
  AtomConfig,
  AtomInstanceTtl,
  AtomStateFactory,
  AtomValueOrFactory,
  Cleanup,
  ExportsInfusedSetter,
  IonStateFactory,
  LifecycleStatus,
  MaybeCleanup,
  PartialAtomInstance,
  StateHookTuple,
} from './ecosystem/types/atoms.js'
export type { EcosystemConfig } from './ecosystem/types/config.js'
export type {
  AnyAtomApi,
  AnyAtomApiGenerics,
  AnyAtomGenerics,
  AnyAtomInstance,
  AnyAtomTemplate,
  AnyNonNullishValue,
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
  ParamlessTemplate,
  Prettify,
} from './ecosystem/types/generics.js'
export type {
  AtomGetters,
  AtomGettersBase,
  AtomSelector,
  AtomSelectorConfig,
  AtomSelectorOrConfig,
  GraphEdgeInfo,
  InjectOrUseSelector,
  Selectable,
} from './ecosystem/types/getters.js'
export type {
  DependentCallback,
  DependentEdge,
  EcosystemGraphNode,
  EvaluationReason,
  EvaluationSourceType,
  EvaluationType,
  GraphEdgeSignal,
  GraphViewRecursive,
} from './ecosystem/types/graph.js'

export { injectAtomGetters } from './injectors/injectAtomGetters.js'
export {
  injectAtomInstance,
  type InjectAtomInstanceConfig,
} from './injectors/injectAtomInstance.js'
export { injectAtomSelector } from './injectors/injectAtomSelector.js'
export { injectAtomState } from './injectors/injectAtomState.js'
export { injectAtomValue } from './injectors/injectAtomValue.js'
export { injectCallback } from './injectors/injectCallback.js'
export { injectEffect, type EffectCallback } from './injectors/injectEffect.js'
export { injectInvalidate } from './injectors/injectInvalidate.js'
export { injectMemo } from './injectors/injectMemo.js'
export { injectPromise, type InjectPromiseConfig } from './injectors/injectPromise.js'
export {
  injectRef,
  type MutableRefObject,
  type Ref,
  type RefObject,
} from './injectors/injectRef.js'
export { injectSelf } from './injectors/injectSelf.js'
export { injectStore, type InjectStoreConfig } from './injectors/injectStore.js'
export { injectWhy } from './injectors/injectWhy.js'
