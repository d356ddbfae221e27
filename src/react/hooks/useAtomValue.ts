import type {
  AnyAtom,
  ParamsArgument,
  ParamsBeforeConfig,
  ReadState,
  WithoutParams,
} from '../../ecosystem/atoms/index.js'
import { EXTERNAL, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import { useAtomView, type ZeduxHookConfig } from './useAtomView.js'

type Config = Omit<ZeduxHookConfig, 'subscribe'>

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useAtomValue' }

/** Returns an atom's state, and re-renders when it changes. Suspends on the atom's promise. */
export function useAtomValue<A extends AnyAtom>(
  atom: A,
  params: ParamsArgument<A> | ParamsBeforeConfig,
  config?: Config,
): ReadState<A>
export function useAtomValue<A extends AnyAtom>(atom: WithoutParams<A>): ReadState<A>
export function useAtomValue(atom: unknown, params?: unknown[], config?: Config): unknown {
  return useAtomView(atom, params, config, LABEL).value
}
