import { EXTERNAL, type EdgeLabel } from '../ecosystem/nodes/index.js'
import { deasync } from '../functions/deasync.js'
import type { FunctionAtom } from '../functions/FunctionAtom.js'
import { functionAtomsOf } from '../functions/FunctionAtoms.js'
import { Suspension } from '../functions/Suspension.js'
import type { AnyAtom, AtomFamilyArgsOf, AtomResultOf, DeasyncState } from '../functions/types.js'
import { flushListeners, isThenable, recordOf } from '../graph/index.js'
import { Reader } from './subscription/Reader.js'
import { dismissScout } from './subscription/Subscription.js'
import { useSubscription } from './subscription/useSubscription.js'
import type { View } from './subscription/View.js'
import { useEcosystem } from './useEcosystem.js'

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useReadAtom' }

/** The atom's mount effects are cleaned up with the component's own, not a microtask later. */
class FunctionReader extends Reader {
  override release(): void {
    super.release()
    flushListeners()
  }
}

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
  const table = functionAtomsOf(useEcosystem().container)

  return useSubscription(({ subscription, view }) => {
    const instance = table.findOrAdd(atom, args)
    if (view?.reader.source === instance) return view.reader.revisit(view)
    return new FunctionReader(subscription, instance, LABEL, false).shown
  })
}

function unwrap({ reader, value }: View): unknown {
  if (!isThenable(value)) return value

  const record = recordOf(value)
  if (record.status === 'resolved') return record.outcome
  if (record.status === 'rejected') throw record.outcome

  dismissScout()
  const atom = reader.source as FunctionAtom
  // The reader of an older view is mounted, and has been sent a newer one.
  if (atom.value !== value) throw new Promise<void>(wake => record.whenSettled(wake))
  throw (atom.suspension ??= new Suspension(atom, record)).retry
}
