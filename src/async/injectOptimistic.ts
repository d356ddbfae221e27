import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { holdSettle } from '../ecosystem/promises/index.js'
import { batched, isThenable, recordOf } from '../graph/index.js'
import { evaluatingInstance, nextSlot } from '../injectors/nextSlot.js'
import { detailedTypeof } from '../store/detailedTypeof.js'

/**
 * Applies `updater` until `promise` settles. On success `commit` runs, in one batch with the
 * updater's removal. Returns a promise of the same outcome, which is never reported as unhandled.
 */
export type Propose<State> = <Result>(
  updater: (state: State) => State,
  promise: PromiseLike<Result>,
  commit?: (result: Result) => unknown,
) => Promise<Result>

interface Proposals<State> {
  /** Oldest first. Each is boxed, since one updater may be proposed twice. */
  readonly pending: Set<{ readonly updater: (state: State) => State }>
  readonly propose: Propose<State>
}

const KIND = 'injectOptimistic'

/** Returns `base` with the pending updaters applied in order, and the function that adds one. */
export function injectOptimistic<State>(base: State): [state: State, propose: Propose<State>] {
  const instance = evaluatingInstance()
  const slot = nextSlot<Proposals<State>>(KIND, instance)
  const { pending, propose } = (slot.current ??= createProposals(instance))

  let state = base
  for (const { updater } of pending) state = updater(state)
  return [state, propose]
}

function createProposals<State>(instance: AnyAtomInstance): Proposals<State> {
  const pending: Proposals<State>['pending'] = new Set()
  const { container, id } = instance

  const propose: Propose<State> = (updater, promise, commit) => {
    if (typeof updater !== 'function' || !isThenable(promise)) {
      throw new TypeError(
        `In atom "${id}", propose takes an updater and a promise. Received ${detailedTypeof(updater)} and ${detailedTypeof(promise)}.`,
      )
    }
    const proposal = { updater }
    const record = recordOf(promise)
    const withdraw = batched(container, () => {
      pending.delete(proposal)
      instance.invalidate(KIND, 'Injector')
      if (record.status === 'resolved') commit?.(record.outcome as never)
    })

    const done = new Promise<never>((resolve, reject) =>
      record.whenSettled(() => {
        try {
          withdraw()
        } catch (error) {
          // The caller need not be listening, and the error would be lost.
          console.error(`Error while committing an optimistic update of atom "${id}":`, error)
          reject(error)
        }
        ;(record.status === 'resolved' ? resolve : reject)(record.outcome as never)
      }),
    )
    holdSettle(container, id, done)
    pending.add(proposal)
    instance.invalidate(KIND, 'Injector')
    return done
  }
  return { pending, propose }
}
