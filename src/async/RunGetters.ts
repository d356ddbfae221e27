import type {
  AnyAtom,
  AnyAtomInstance,
  AtomGetters,
  GraphEdgeInfo,
  ParamsArgument,
  ReadState,
  WithoutParams,
} from '../ecosystem/atoms/index.js'
import { STATIC, type PublicEcosystem } from '../ecosystem/nodes/index.js'
import { read } from '../graph/index.js'
import { dataOf, progressOf, type DataOf } from './progress.js'
import type { Getter, Run } from './Run.js'

/** The getters of an ion, and the means to wait for another atom. */
export interface NeedGetters extends AtomGetters {
  /**
   * Returns an atom's data, or throws its error. If it is loading, the run ends here, and starts
   * again from the top when the data is in.
   */
  need<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): DataOf<ReadState<A>>
  need<A extends AnyAtom>(atom: WithoutParams<A>): DataOf<ReadState<A>>

  /** Like `need`, for instances and templates without params. They all load at once. */
  needAll<Atoms extends AnyAtom[]>(
    ...atoms: { [Index in keyof Atoms]: WithoutParams<Atoms[Index]> }
  ): { [Index in keyof Atoms]: DataOf<ReadState<Atoms[Index]>> }
}

type Base = Record<'get' | 'getInstance' | 'select', Getter>

const GET: GraphEdgeInfo = [0, 'get']
const NEED: GraphEdgeInfo = [0, 'need']

/** @internal Getters that track for one run alone. First runs nest in them, so they add few frames. */
export class RunGetters {
  readonly ecosystem: PublicEcosystem

  constructor(
    private readonly run: Run,
    private readonly base: Base,
  ) {
    this.ecosystem = run.instance.ecosystem
  }

  /** Few runs ask for it, and it costs more than all the rest. */
  get signal(): AbortSignal {
    return this.run.signal
  }

  readonly get: Getter = (atom, params) => {
    const { base, run } = this
    return run.isActive
      ? read(this.getInstance(atom, params, GET) as AnyAtomInstance, run.instance)
      : run.late(this.get, base.get, atom, params)
  }

  readonly getInstance: Getter = (atom, params, edge) => {
    const { base, run } = this
    if (!run.isActive) return run.late(this.getInstance, base.getInstance, atom, params, edge)
    const instance = base.getInstance(atom, params, edge) as AnyAtomInstance
    if (edge && !((edge as GraphEdgeInfo)[0] & STATIC)) (run.followed ??= []).push(instance)
    return instance
  }

  readonly select: Getter = (...args) => {
    const { base, run } = this
    return run.isActive ? base.select(...args) : run.late(this.select, base.select, ...args)
  }

  readonly need: Getter = (atom, params) => {
    const { base, run } = this
    if (!run.isActive) return run.late(this.need, () => peek(base, atom, params), atom, params)
    let instance: AnyAtomInstance
    try {
      instance = base.getInstance(atom, params, NEED) as AnyAtomInstance
    } catch (error) {
      throw run.unlessTooDeep(error)
    }
    return run.need(instance, read(instance, run.instance))
  }

  readonly needAll: Getter = (...atoms) => {
    const { base, run } = this
    if (!run.isActive)
      return run.late(this.needAll, () => atoms.map(atom => peek(base, atom)), ...atoms)
    const instances: AnyAtomInstance[] = []
    try {
      for (const atom of atoms)
        instances.push(base.getInstance(atom, undefined, NEED) as AnyAtomInstance)
    } catch (error) {
      throw run.unlessTooDeep(error)
    }
    return run.needAll(
      instances,
      instances.map(instance => read(instance, run.instance)),
    )
  }
}

/** @internal `need`, where there is no run to wait in. */
export function peek(base: Base, atom: unknown, params?: unknown): unknown {
  const instance = base.getInstance(atom, params) as AnyAtomInstance
  return dataOf(instance.id, progressOf(instance, base.get(instance)))
}
