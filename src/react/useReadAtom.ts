import { EXTERNAL, type EdgeLabel } from '../ecosystem/edges.js'
import { deasync } from '../functions/deasync.js'
import { functionAtomsOf } from '../functions/FunctionAtoms.js'
import type { AnyAtom, AtomFamilyArgsOf, AtomResultOf, DeasyncState } from '../functions/types.js'
import { flushListeners } from '../graph/flush.js'
import { isThenable, recordOf, type PromiseRecord } from '../graph/promises.js'
import { Reader } from './subscription/Reader.js'
import { dismissScout } from './subscription/Subscription.js'
import { useSubscription } from './subscription/useSubscription.js'
import { useEcosystem } from './useEcosystem.js'

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useReadAtom' }

/** What React is thrown for each promise. It never rejects, and is the same at every retry. */
const wakeUps = /* @__PURE__ */ new WeakMap<PromiseRecord, Promise<void>>()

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
  const table = functionAtomsOf(useEcosystem())

  return useSubscription(({ subscription, view }) => {
    const instance = table.findOrAdd(atom, args)
    if (view?.reader.source === instance) return view.reader.revisit(view)
    return new FunctionReader(subscription, instance, LABEL, false).shown
  }).value as AtomResultOf<A>
}

/** Like `useReadAtom`, but unwraps a promise: it suspends while that is pending. */
export function useReadAsyncAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): Awaited<AtomResultOf<A>> {
  return unwrap(useReadAtom(atom, ...args)) as Awaited<AtomResultOf<A>>
}

/** Like `useReadAtom`, but returns the state of a promise, and never suspends. */
export function useReadDeasyncAtom<A extends AnyAtom>(
  atom: A,
  ...args: AtomFamilyArgsOf<A>
): DeasyncState<Awaited<AtomResultOf<A>>> {
  return useReadAtom<AnyAtom>(deasync(atom), ...args)
}

function unwrap(result: unknown): unknown {
  if (!isThenable(result)) return result

  const record = recordOf(result)
  if (record.status === 'resolved') return record.outcome
  if (record.status === 'rejected') throw record.outcome
  if (!wakeUps.has(record)) wakeUps.set(record, new Promise(wake => record.whenSettled(wake)))
  dismissScout()
  throw wakeUps.get(record)
}
