import { setterOf } from '../ecosystem/atoms/setterOf.js'
import { EXTERNAL, type EdgeLabel } from '../ecosystem/edges.js'
import type { AnyAtomInstance } from '../ecosystem/types/generics.js'
import type {
  AnyAtom,
  ParamsArgument,
  ParamsBeforeConfig,
  ReadTuple,
  WithoutParams,
} from '../ecosystem/types/reads.js'
import { useAtomView, type ZeduxHookConfig } from './useAtomInstance.js'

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
