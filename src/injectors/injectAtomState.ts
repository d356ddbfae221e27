import { setterOf } from '../ecosystem/atoms/setterOf.js'
import type { EdgeLabel } from '../ecosystem/edges.js'
import type { AnyAtom, ParamsArgument, ReadTuple, WithoutParams } from '../ecosystem/types/reads.js'
import { injectDependency } from './injectAtomInstance.js'

const LABEL: EdgeLabel = { flags: 0, operation: 'injectAtomState' }

/** Like `injectAtomValue`, but returns `[state, setter]`. The setter carries the atom's exports. */
export function injectAtomState<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): ReadTuple<A>
export function injectAtomState<A extends AnyAtom>(atom: WithoutParams<A>): ReadTuple<A>
export function injectAtomState(atom: unknown, params?: unknown[]): [unknown, unknown] {
  const instance = injectDependency(atom, params, LABEL)
  return [instance.value, setterOf(instance)]
}
