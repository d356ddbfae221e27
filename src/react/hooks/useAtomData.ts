import { dataOf, progressIn, type DataOf } from '../../async/progress.js'
import {
  type AnyAtom,
  type ParamsArgument,
  type ReadState,
  type WithoutParams,
} from '../../ecosystem/atoms/index.js'
import { DataReader } from '../binding/DataReader.js'
import { useView } from '../binding/useView.js'
import { instanceFor } from './useEcosystem.js'

/**
 * Returns an atom's data. It suspends while that is loading, throws its error, and re-renders only
 * when the data changes.
 */
export function useAtomData<A extends AnyAtom>(
  atom: A,
  params: ParamsArgument<A>,
): DataOf<ReadState<A>>
export function useAtomData<A extends AnyAtom>(atom: WithoutParams<A>): DataOf<ReadState<A>>
export function useAtomData(atom: unknown, params?: unknown[]): unknown {
  const { reader, value } = useView((subscription, view, moment) => {
    const instance = instanceFor(subscription, atom, params, view)
    if (view?.reader.source === instance) return view.reader.revisit(view, moment)
    return new DataReader(subscription, instance).start(moment)
  })

  const progress = progressIn(value)
  return progress ? dataOf(reader.source.id, progress) : value
}
