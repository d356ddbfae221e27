import type { ActionChain } from '../../store/index.js'
import type { AnyAtomInstance, AnyAtomTemplate, AtomStateType } from '../atoms/index.js'
import type {
  AtomFunction,
  DependentCallback,
  EvaluationReason,
  LifecycleStatus,
  PublicEcosystem,
} from '../nodes/index.js'
import type { AnySelectorCache } from '../selectors/index.js'

/** A mounted function atom. It reads like a selector cache, and is reported as one. */
export type MountedFunction = Pick<
  AnySelectorCache,
  'args' | 'ecosystem' | 'id' | 'isDestroyed' | 'nextReasons' | 'prevReasons' | 'result'
> & {
  /** The function that it was read by, whether or not that is overridden. */
  readonly atom: AtomFunction
  readonly isOverridden: boolean
}

/** Anything that an ecosystem's graph shows. */
export type EcosystemNode = AnyAtomInstance | AnySelectorCache | MountedFunction

/** An edge, as plugins see it. */
export interface DependentEdge {
  callback?: DependentCallback
  /** The `performance.now()` at which a plugin first saw it. */
  createdAt: number
  /** A sum of 1 (made by `addDependent`), 2 (external) and 4 (static). */
  flags: number
  operation: string
}

export type EdgeChange = {
  dependency: EcosystemNode
  /** A node, or the key of an external dependent. */
  dependent: EcosystemNode | string
  edge: DependentEdge
}

export type StateChange = {
  /** For an instance, what its store was given. */
  action?: ActionChain
  cache?: AnySelectorCache | MountedFunction
  instance?: AnyAtomInstance
  newState: AtomStateType<AnyAtomInstance>
  oldState: AtomStateType<AnyAtomInstance>
  reasons: EvaluationReason[]
}

export type StateWrite = {
  action: ActionChain
  instance: AnyAtomInstance
  newState: AtomStateType<AnyAtomInstance>
  oldState: AtomStateType<AnyAtomInstance>
}

/** What each mod reports. */
export interface ModPayloadMap {
  ecosystemWiped: { ecosystem: PublicEcosystem }
  edgeCreated: EdgeChange
  edgeRemoved: EdgeChange
  /** `time` is in milliseconds, and includes nested evaluations. */
  evaluationFinished: { node: EcosystemNode; time: number }
  /** The end of a flush in which some state of this ecosystem changed, or some node evaluated. */
  flushFinished: { ecosystem: PublicEcosystem }
  instanceReused: { instance: AnyAtomInstance; template: AnyAtomTemplate }
  stateChanged: StateChange
  /** A change of state that its own evaluation did not make. It comes just before its `stateChanged`. */
  stateWritten: StateWrite
  statusChanged: { newStatus: LifecycleStatus; node: EcosystemNode; oldStatus: LifecycleStatus }
}

/** A kind of event that a plugin can turn on. */
export type Mod = keyof ModPayloadMap

/** What `ecosystem.modBus` is given. */
export type ModAction = { [M in Mod]: { payload: ModPayloadMap[M]; type: M } }[Mod]
