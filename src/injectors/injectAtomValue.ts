import type { AnyAtom, ParamsArgument, ReadState, WithoutParams } from '../ecosystem/atoms/index.js'
import type { EdgeLabel } from '../ecosystem/nodes/index.js'
import { read } from '../graph/index.js'
import { injectLookup } from './injectAtomInstance.js'
import { evaluatingInstance } from './nextSlot.js'

const LABEL: EdgeLabel = { flags: 0, operation: 'injectAtomValue' }

/** Returns an atom's state, and evaluates this atom again when it changes. */
export function injectAtomValue<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): ReadState<A>
export function injectAtomValue<A extends AnyAtom>(atom: WithoutParams<A>): ReadState<A>
export function injectAtomValue(atom: unknown, params?: unknown[]): unknown {
  return read(injectLookup(atom, params), evaluatingInstance(), LABEL)
}
