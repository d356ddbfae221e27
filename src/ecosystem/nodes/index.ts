// What instances, selector caches and function atoms share: a container, ids, tables, edges, reasons
// and outside dependents. It knows no other wing.

export {
  addDependent,
  type DependentCallback,
  type DependentConfig,
  type GraphEdgeSignal,
} from './addDependent.js'
export type {
  AtomFunction,
  Driver,
  FunctionAtomTable,
  Hydration,
  Monitor,
  Observation,
  Recorder,
} from './attachments.js'
export { API, CACHE, INSPECT, INSTANCE, TEMPLATE } from './brands.js'
export { cleanUp, type Cleanup, type MaybeCleanup } from './cleanUp.js'
export { Container, type PublicEcosystem, type Published } from './Container.js'
export {
  edgesOf,
  edgesTo,
  EXPLICIT,
  EXTERNAL,
  isKeyed,
  labelOf,
  STATIC,
  type EdgeLabel,
} from './edges.js'
export type { EvaluationReason, EvaluationSourceType, EvaluationType } from './EvaluationReason.js'
export { ExternalDependent, type Followed } from './ExternalDependent.js'
export { extrasOf, type Note } from './Extras.js'
export { Feature } from './Feature.js'
export { hashParams } from './hashParams.js'
export { haveDepsChanged, type InjectorDeps } from './haveDepsChanged.js'
export { KeyedNode, type LifecycleStatus } from './KeyedNode.js'
export { containsText, keyById, NodeTable } from './NodeTable.js'
export { checkSameParams, guardParams } from './paramMistakes.js'
export { pathOf, type Path } from './pathOf.js'
export { latestReasons, note } from './reasons.js'
export { receive } from './receive.js'
export { Slots, type Slot } from './Slots.js'
export { nextSerial } from './serials.js'
