import {
  type AnyAtom,
  type InstanceOf,
  type ParamsArgument,
  type ParamsBeforeConfig,
  type WithoutParams,
} from '../../ecosystem/atoms/index.js'
import { EXTERNAL, STATIC, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import { useAtomView, type ZeduxHookConfig } from './useAtomView.js'

const STATIC_LABEL: EdgeLabel = { flags: EXTERNAL | STATIC, operation: 'useAtomInstance' }
const DYNAMIC_LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useAtomInstance' }

/** Returns an instance, and keeps it alive. Its state changes are ignored unless `subscribe`. */
export function useAtomInstance<A extends AnyAtom>(
  atom: A,
  params: ParamsArgument<A> | ParamsBeforeConfig,
  config?: ZeduxHookConfig,
): InstanceOf<A>
export function useAtomInstance<A extends AnyAtom>(atom: WithoutParams<A>): InstanceOf<A>
export function useAtomInstance(
  atom: unknown,
  params?: unknown[],
  config?: ZeduxHookConfig,
): unknown {
  const label = config?.subscribe ? DYNAMIC_LABEL : STATIC_LABEL
  return useAtomView(atom, params, config, label, true).reader.source
}
