import { setterOf } from '../ecosystem/atoms/setterOf.js'
import { EXTERNAL, type EdgeLabel } from '../ecosystem/edges.js'
import type { StateTupleOf } from '../ecosystem/types/atoms.js'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomParamsType,
  ParamlessTemplate,
} from '../ecosystem/types/generics.js'
import { useAtomView, type ZeduxHookConfig } from './useAtomInstance.js'

type Config = Omit<ZeduxHookConfig, 'subscribe'>

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useAtomState' }

/** Like `useAtomValue`, but returns `[state, setter]`. The setter carries the atom's exports. */
export function useAtomState<A extends AnyAtomTemplate>(
  template: A,
  params: AtomParamsType<A>,
  config?: Config,
): StateTupleOf<A>
export function useAtomState<A extends AnyAtomTemplate>(
  template: ParamlessTemplate<A>,
  params?: undefined,
  config?: Config,
): StateTupleOf<A>
export function useAtomState<I extends AnyAtomInstance>(
  instance: I,
  params?: [],
  config?: Config,
): StateTupleOf<I>
export function useAtomState(atom: unknown, params?: unknown[], config?: Config): unknown[] {
  const { reader, value } = useAtomView(atom, params, config, LABEL)
  return [value, setterOf(reader.source as AnyAtomInstance)]
}
