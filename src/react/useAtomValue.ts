import { EXTERNAL, type EdgeLabel } from '../ecosystem/edges.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomParamsType,
  AtomStateType,
  ParamlessTemplate,
} from '../ecosystem/types/generics.js'
import { useAtomView, type ZeduxHookConfig } from './useAtomInstance.js'

type Config = Omit<ZeduxHookConfig, 'subscribe'>

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useAtomValue' }

/** Returns an atom's state, and re-renders when it changes. Suspends on the atom's promise. */
export function useAtomValue<A extends AnyAtomTemplate>(
  template: A,
  params: AtomParamsType<A>,
  config?: Config,
): AtomStateType<A>
export function useAtomValue<A extends AnyAtomTemplate>(
  template: ParamlessTemplate<A>,
  params?: undefined,
  config?: Config,
): AtomStateType<A>
export function useAtomValue<I extends AnyAtomInstance>(
  instance: I,
  params?: [],
  config?: Config,
): AtomStateType<I>
export function useAtomValue(atom: unknown, params?: unknown[], config?: Config): unknown {
  return useAtomView(atom, params, config, LABEL).value
}
