import {
  type AnyAtom,
  type InstanceOf,
  type ParamsArgument,
  type ParamsBeforeConfig,
  type WithoutParams,
} from '../../ecosystem/atoms/index.js'
import { EXTERNAL, STATIC, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import { checkConfig, DEV } from '../../graph/index.js'
import { Reader, type View } from '../binding/Reader.js'
import { useView } from '../binding/useView.js'
import { instanceFor } from './useEcosystem.js'

/** The options of the atom hooks. */
export interface ZeduxHookConfig {
  /** The edge's name in `viewGraph`. Default: the hook's name. */
  operation?: string
  /** For `useAtomInstance`: whether a change of state re-renders. Default: `false`. */
  subscribe?: boolean
  /** Whether to suspend while the atom's promise is pending, and throw if it rejects. Default: `true`. */
  suspend?: boolean
}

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

/** @internal What the three atom hooks share. */
export function useAtomView(
  atom: unknown,
  params: unknown[] | undefined,
  config: ZeduxHookConfig | undefined,
  hookLabel: EdgeLabel,
  isLive?: boolean,
): View {
  const { flags } = hookLabel
  const label = config?.operation == null ? hookLabel : { flags, operation: config.operation }
  const suspends = config?.suspend !== false

  return useView((subscription, view, moment) => {
    const instance = instanceFor(subscription, atom, params, view)
    const reader = view?.reader
    if (
      reader?.source === instance &&
      reader.label.flags === flags &&
      reader.suspends === suspends
    ) {
      return reader.revisit(view!, moment)
    }

    if (DEV && config !== undefined)
      checkConfig(hookLabel.operation, config, {
        operation: 'string',
        subscribe: 'boolean',
        suspend: 'boolean',
      })
    return new Reader(subscription, instance, label, suspends).start(moment)
  }, isLive)
}
