import type { EdgeLabel } from '../ecosystem/edges.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomParamsType,
  AtomStateType,
  ParamlessTemplate,
} from '../ecosystem/types/generics.js'
import { injectDependency } from './injectAtomInstance.js'

const LABEL: EdgeLabel = { flags: 0, operation: 'injectAtomValue' }

/** Returns an atom's state, and evaluates this atom again when it changes. */
export function injectAtomValue<A extends AnyAtomTemplate>(
  template: A,
  params: AtomParamsType<A>,
): AtomStateType<A>
export function injectAtomValue<A extends AnyAtomTemplate>(
  template: ParamlessTemplate<A>,
): AtomStateType<A>
export function injectAtomValue<I extends AnyAtomInstance>(instance: I): AtomStateType<I>
export function injectAtomValue(atom: unknown, params?: unknown[]): unknown {
  return injectDependency(atom, params, LABEL).value
}
