import { findOrCreateInstance } from '../ecosystem/atoms/lookup.js'
import { EXTERNAL, STATIC } from '../ecosystem/edges.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomInstanceType,
  AtomParamsType,
  ParamlessTemplate,
} from '../ecosystem/types/generics.js'
import { Reader } from './subscription/Reader.js'
import { servedStateOf } from './subscription/served.js'
import { useSubscription } from './subscription/useSubscription.js'
import type { View } from './subscription/View.js'
import { ecosystemOf } from './useEcosystem.js'

/** The options of the atom hooks. */
export interface ZeduxHookConfig {
  /** The edge's name in `viewGraph`. Default: the hook's name. */
  operation?: string
  /** For `useAtomInstance`: whether a change of state re-renders. Default: `false`. */
  subscribe?: boolean
  /** Whether to suspend while the atom's promise is pending. Default: `true`. */
  suspend?: boolean
}

/** Returns an instance, and keeps it alive. Its state changes are ignored unless `subscribe`. */
export function useAtomInstance<A extends AnyAtomTemplate>(
  template: A,
  params: AtomParamsType<A>,
  config?: ZeduxHookConfig,
): AtomInstanceType<A>
export function useAtomInstance<A extends AnyAtomTemplate>(
  template: ParamlessTemplate<A>,
  params?: undefined,
  config?: ZeduxHookConfig,
): AtomInstanceType<A>
export function useAtomInstance<I extends AnyAtomInstance>(
  instance: I,
  params?: [],
  config?: ZeduxHookConfig,
): I
export function useAtomInstance(
  atom: unknown,
  params?: unknown[],
  config?: ZeduxHookConfig,
): unknown {
  return useAtomView(atom, params, config, 'useAtomInstance', !!config?.subscribe).reader.source
}

/** @internal What the three atom hooks share. */
export function useAtomView(
  atom: unknown,
  params: unknown[] | undefined,
  config: ZeduxHookConfig | undefined,
  hookName: string,
  isDynamic: boolean,
): View {
  const flags = isDynamic ? EXTERNAL : EXTERNAL | STATIC
  const operation = config?.operation ?? hookName
  const suspends = config?.suspend !== false

  return useSubscription(render => {
    const { isHydrating, subscription, view } = render
    const instance = findOrCreateInstance(ecosystemOf(render), atom, params)
    if (view?.reader.serves(instance, flags, suspends)) return view.reader.revisit(view)

    const { shown } = new Reader(subscription, instance, { flags, operation }, suspends)
    if (isHydrating && isDynamic) shown.value = servedStateOf(instance)
    return shown
  })
}
