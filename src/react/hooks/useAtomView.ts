import type { EdgeLabel } from '../../ecosystem/nodes/index.js'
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
