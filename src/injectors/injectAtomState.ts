import { setterOf } from '../ecosystem/atoms/setterOf.js'
import type { EdgeLabel } from '../ecosystem/edges.js'
import type { StateTupleOf } from '../ecosystem/types/atoms.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomParamsType,
  ParamlessTemplate,
} from '../ecosystem/types/generics.js'
import { injectDependency } from './injectAtomInstance.js'

const LABEL: EdgeLabel = { flags: 0, operation: 'injectAtomState' }

/** Like `injectAtomValue`, but returns `[state, setter]`. The setter carries the atom's exports. */
export function injectAtomState<A extends AnyAtomTemplate>(
  template: A,
  params: AtomParamsType<A>,
): StateTupleOf<A>
export function injectAtomState<A extends AnyAtomTemplate>(
  template: ParamlessTemplate<A>,
): StateTupleOf<A>
export function injectAtomState<I extends AnyAtomInstance>(instance: I): StateTupleOf<I>
export function injectAtomState(atom: unknown, params?: unknown[]): [unknown, unknown] {
  const instance = injectDependency(atom, params, LABEL)
  return [instance.value, setterOf(instance)]
}
