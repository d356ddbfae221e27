import { EXTERNAL, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import { deasync } from '../../functions/deasync.js'
import type { FunctionAtom } from '../../functions/FunctionAtom.js'
import { functionAtomsOf } from '../../functions/FunctionAtoms.js'
import { Suspension } from '../../functions/Suspension.js'
import type {
  AnyAtom,
  AtomFamilyArgsOf,
  AtomResultOf,
  DeasyncState,
} from '../../functions/types.js'
import { isThenable, recordOf } from '../../graph/index.js'
import { holdsOf } from '../binding/Holds.js'
import { Reader, type View } from '../binding/Reader.js'
import { useView } from '../binding/useView.js'
import { ecosystemFor } from './useEcosystem.js'

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useReadAtom' }

/** Returns a function atom's result as it is, mounts the atom, and re-renders when it changes. */
export function useReadAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): AtomResultOf<A> {
  return useFunctionView(atom, args).value as AtomResultOf<A>
}

/** Like `useReadAtom`, but unwraps a promise: it suspends while that is pending. */
export function useReadAsyncAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): Awaited<AtomResultOf<A>> {
  return unwrap(useFunctionView(atom, args)) as Awaited<AtomResultOf<A>>
}

/** Like `useReadAtom`, but returns the state of a promise, and never suspends. */
export function useReadDeasyncAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): DeasyncState<Awaited<AtomResultOf<A>>> {
  return useReadAtom<AnyAtom>(deasync(atom), ...args)
}

function useFunctionView(atom: AnyAtom, args: unknown[]): View {
  return useView((subscription, view, moment) => {
    const instance = functionAtomsOf(ecosystemFor(subscription).container).findOrAdd(atom, args)
    if (view?.reader.source === instance) return view.reader.revisit(view, moment)
    return new Reader(subscription, instance, LABEL, false).start(moment)
  })
}

function unwrap({ reader, value }: View): unknown {
  if (!isThenable(value)) return value

  const record = recordOf(value)
  if (record.status === 'resolved') return record.outcome
  if (record.status === 'rejected') throw record.outcome

  const atom = reader.source as FunctionAtom
  // The reader of an older view is mounted, and has been sent a newer one.
  const suspension =
    atom.value === value ? (atom.suspension ??= new Suspension(atom, record)) : undefined
  holdsOf(atom.container).wait(suspension)
  throw suspension?.whenWoken() ?? new Promise<void>(wake => record.whenSettled(wake))
}
