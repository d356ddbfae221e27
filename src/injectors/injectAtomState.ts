import {
  setterOf,
  type AnyAtom,
  type ParamsArgument,
  type ReadTuple,
  type WithoutParams,
} from '../ecosystem/atoms/index.js'
import type { EdgeLabel } from '../ecosystem/nodes/index.js'
import { read } from '../graph/index.js'
import { injectLookup } from './injectAtomInstance.js'
import { evaluatingInstance } from './nextSlot.js'

const LABEL: EdgeLabel = { flags: 0, operation: 'injectAtomState' }

/** Like `injectAtomValue`, but returns `[state, setter]`. The setter carries the atom's exports. */
export function injectAtomState<A extends AnyAtom>(atom: A, params: ParamsArgument<A>): ReadTuple<A>
export function injectAtomState<A extends AnyAtom>(atom: WithoutParams<A>): ReadTuple<A>
export function injectAtomState(atom: unknown, params?: unknown[]): [unknown, unknown] {
  const instance = injectLookup(atom, params)
  return [read(instance, evaluatingInstance(), LABEL), setterOf(instance)]
}
