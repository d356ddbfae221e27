import type { AnyAtom, ParamsArgument, ReadState, WithoutParams } from '../ecosystem/atoms/index.js'
import type { EdgeLabel } from '../ecosystem/nodes/index.js'
import { injectDependency } from './injectAtomInstance.js'

const LABEL: EdgeLabel = { flags: 0, operation: 'injectAtomValue' }

/** Returns an atom's state, and evaluates this atom again when it changes. */
export function injectAtomValue<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): ReadState<A>
export function injectAtomValue<A extends AnyAtom>(atom: WithoutParams<A>): ReadState<A>
export function injectAtomValue(atom: unknown, params?: unknown[]): unknown {
  return injectDependency(atom, params, LABEL).value
}
