import type { ActionChain } from '../../store/index.js'
import type { Ecosystem } from '../Ecosystem.js'
import type { LifecycleStatus } from '../types/atoms.js'
import type { AnyAtomInstance, AnyAtomTemplate, AtomStateType } from '../types/generics.js'
import type { AnySelectorCache } from '../types/getters.js'
import type { DependentEdge, EvaluationReason } from '../types/graph.js'

type Node = AnyAtomInstance | AnySelectorCache

export interface EdgeChange {
  dependency: Node
  /** A node, or the key of an external dependent. */
  dependent: Node | string
  edge: DependentEdge
}

export interface StateChange {
  /** For an instance, what its store was given. */
  action?: ActionChain
  cache?: AnySelectorCache
  instance?: AnyAtomInstance
  newState: AtomStateType<AnyAtomInstance>
  oldState: AtomStateType<AnyAtomInstance>
  reasons: EvaluationReason[]
}

/** What each mod reports. */
export interface ModPayloadMap {
  ecosystemWiped: { ecosystem: Ecosystem }
  edgeCreated: EdgeChange
  edgeRemoved: EdgeChange
  /** `time` is in milliseconds, and includes nested evaluations. */
  evaluationFinished: { node: Node; time: number }
  instanceReused: { instance: AnyAtomInstance; template: AnyAtomTemplate }
  stateChanged: StateChange
  statusChanged: { newStatus: LifecycleStatus; node: Node; oldStatus: LifecycleStatus }
}

/** A kind of event that a plugin can turn on. */
export type Mod = keyof ModPayloadMap

/** What `ecosystem.modBus` is given. */
export type ModAction = { [M in Mod]: { payload: ModPayloadMap[M]; type: M } }[Mod]
