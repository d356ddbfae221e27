import {
  setterOf,
  type AnyAtom,
  type AnyAtomInstance,
  type ParamsArgument,
  type ParamsBeforeConfig,
  type ReadTuple,
  type WithoutParams,
} from '../../ecosystem/atoms/index.js'
import { EXTERNAL, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import { useAtomView, type ZeduxHookConfig } from './useAtomView.js'

type Config = Omit<ZeduxHookConfig, 'subscribe'>

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useAtomState' }

/** Like `useAtomValue`, but returns `[state, setter]`. The setter carries the atom's exports. */
export function useAtomState<A extends AnyAtom>(
  atom: A,
  params: ParamsArgument<A> | ParamsBeforeConfig,
  config?: Config,
): ReadTuple<A>
export function useAtomState<A extends AnyAtom>(atom: WithoutParams<A>): ReadTuple<A>
export function useAtomState(atom: unknown, params?: unknown[], config?: Config): unknown[] {
  const { reader, value } = useAtomView(atom, params, config, LABEL)
  return [value, setterOf(reader.source as AnyAtomInstance)]
}
