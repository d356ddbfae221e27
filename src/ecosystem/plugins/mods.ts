import type { ActionChain } from '../../store/index.js'
import type { Ecosystem } from '../Ecosystem.js'
import type { AtomFunction } from '../overrides.js'
import type { LifecycleStatus } from '../types/atoms.js'
import type { AnyAtomInstance, AnyAtomTemplate, AtomStateType } from '../types/generics.js'
import type { AnySelectorCache } from '../types/getters.js'
import type { DependentEdge, EvaluationReason } from '../types/graph.js'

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
  ecosystemWiped: { ecosystem: Ecosystem }
  edgeCreated: EdgeChange
  edgeRemoved: EdgeChange
  /** `time` is in milliseconds, and includes nested evaluations. */
  evaluationFinished: { node: EcosystemNode; time: number }
  /** The end of a flush in which some state of this ecosystem changed, or some node evaluated. */
  flushFinished: { ecosystem: Ecosystem }
  instanceReused: { instance: AnyAtomInstance; template: AnyAtomTemplate }
  stateChanged: StateChange
  /** A change of state that no evaluation made. It comes just before its `stateChanged`. */
  stateWritten: StateWrite
  statusChanged: { newStatus: LifecycleStatus; node: EcosystemNode; oldStatus: LifecycleStatus }
}

/** A kind of event that a plugin can turn on. */
export type Mod = keyof ModPayloadMap

/** What `ecosystem.modBus` is given. */
export type ModAction = { [M in Mod]: { payload: ModPayloadMap[M]; type: M } }[Mod]
