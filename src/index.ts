export * from './store/index.js'

export {
  api,
  atom,
  AtomApi,
  AtomInstance,
  AtomInstanceBase,
  AtomTemplate,
  AtomTemplateBase,
  ion,
  IonTemplate,
  type AnyAtomApi,
  type AnyAtomApiGenerics,
  type AnyAtomGenerics,
  type AnyAtomInstance,
  type AnyAtomTemplate,
  type AnyNonNullishValue,
  type AtomApiGenerics,
  type AtomApiGenericsPartial,
  type AtomApiPromise,
  type AtomConfig,
  type AtomExportsType,
  type AtomGenerics,
  type AtomGenericsPartial,
  type AtomGenericsToAtomApiGenerics,
  type AtomGetters,
  type AtomGettersBase,
  type AtomInstanceType,
  type AtomParamsType,
  type AtomPromiseType,
  type AtomStateFactory,
  type AtomStateType,
  type AtomStoreType,
  type AtomTemplateType,
  type AtomTuple,
  type AtomValueOrFactory,
  type ExportsInfusedSetter,
  type GraphEdgeInfo,
  type IonStateFactory,
  type ParamlessTemplate,
  type PartialAtomInstance,
  type Prettify,
  type StateHookTuple,
} from './ecosystem/atoms/index.js'
export { createEcosystem } from './ecosystem/createEcosystem.js'
export { Ecosystem, type EcosystemConfig } from './ecosystem/Ecosystem.js'
export {
  ZeduxPlugin,
  type DependentEdge,
  type EcosystemGraphNode,
  type EcosystemNode,
  type GraphViewRecursive,
  type Mod,
  type ModAction,
  type ModPayloadMap,
} from './ecosystem/inspection/index.js'
export type { AtomInstanceTtl } from './ecosystem/lifetime/index.js'
export {
  haveDepsChanged,
  type Cleanup,
  type DependentCallback,
  type EvaluationReason,
  type EvaluationSourceType,
  type EvaluationType,
  type GraphEdgeSignal,
  type InjectorDeps,
  type LifecycleStatus,
  type MaybeCleanup,
} from './ecosystem/nodes/index.js'
export { settle, type PromiseState, type PromiseStatus } from './ecosystem/promises/index.js'
export { getEcosystem, getInternals, setInternals, wipe } from './ecosystem/registry.js'
export {
  SelectorCache,
  type AtomSelector,
  type AtomSelectorConfig,
  type AtomSelectorOrConfig,
  type InjectOrUseSelector,
  type Selectable,
  type Selectors,
} from './ecosystem/selectors/index.js'
export type { DehydrateOptions, Snapshot } from './ecosystem/snapshots/index.js'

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

export {
  asyncIon,
  type AsyncExports,
  type AsyncGetters,
  type AsyncIonTemplate,
} from './async/asyncIon.js'
export type { AsyncFailure, AsyncLoading, AsyncState, AsyncSuccess } from './async/AsyncState.js'
export type { AsyncTemplate } from './async/AsyncTemplate.js'
export { injectOptimistic, type Propose } from './async/injectOptimistic.js'
export type { DataOf } from './async/progress.js'
export { retryFailed } from './async/retryFailed.js'
export type { NeedGetters } from './async/RunGetters.js'

export type { BoundTemplate, OverrideOf } from './scopes/BoundTemplate.js'
export { defineScope, type AnyScope, type ScopeConfig } from './scopes/defineScope.js'
export type { Scope } from './scopes/Scope.js'
export type { ScopedTemplate } from './scopes/ScopedTemplate.js'
export { token, type Token, type TokenGenerics } from './scopes/token.js'
