import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { promiseStatusOf } from '../ecosystem/promises/index.js'

/** What `need` and `useAtomData` give for a state: its data if it has a status, or else itself. */
export type DataOf<State> = unknown extends State
  ? State
  : State extends { isLoading: boolean; status: infer Status; data?: unknown }
    ? 'success' extends Status
      ? Required<State>['data']
      : [Status] extends ['error' | 'loading' | 'pending']
        ? never
        : State
    : State

/** @internal How far an atom has got, as far as whoever needs its data cares. */
export interface Progress {
  /** A query that is disabled has no data, and is not going to get any. */
  readonly status: 'disabled' | 'error' | 'loading' | 'success'
  /** The data or the error. */
  readonly outcome?: unknown
}

/** The fields of a `PromiseState` or a query's result. */
interface Shaped {
  readonly data?: unknown
  readonly error?: unknown
  readonly fetchStatus?: string
}

const LOADING: Progress = { status: 'loading' }
const DISABLED: Progress = { status: 'disabled' }

/** @internal The progress that `state` tells of, if it is a `PromiseState` or a query's result. */
export function progressIn(state: unknown): Progress | undefined {
  const status: string | undefined = promiseStatusOf(state)
  if (status === undefined) return undefined

  const { data, error, fetchStatus } = state as Shaped
  // A query keeps its data through an error.
  if (status === 'success' || (fetchStatus && data !== undefined))
    return { outcome: data, status: 'success' }
  if (status === 'error') return { outcome: error, status }
  if (status === 'loading') return LOADING
  if (status !== 'pending' || !fetchStatus) return undefined
  return fetchStatus === 'idle' ? DISABLED : LOADING
}

/** @internal The progress of `instance` with this `state`. A plain state waits for the atom's promise. */
export function progressOf({ promiseWatch }: AnyAtomInstance, state: unknown): Progress {
  const progress = progressIn(state)
  if (progress !== undefined) return progress
  if (promiseWatch?.failure) return { outcome: promiseWatch.failure.error, status: 'error' }
  return promiseWatch?.isBlocking ? LOADING : { outcome: state, status: 'success' }
}

/** @internal */
export function isSameProgress(a: Progress, b: Progress): boolean {
  return a.status === b.status && Object.is(a.outcome, b.outcome)
}

/** @internal Returns the data of the atom `id`, or throws why there is none. */
export function dataOf(id: string, { outcome, status }: Progress): unknown {
  if (status === 'success') return outcome
  if (status === 'error') throw outcome
  throw new Error(
    status === 'loading'
      ? `Atom "${id}" has no data yet, and only a run that is in progress can wait for it.`
      : `Query "${id}" has no data, because it is disabled or its request was cancelled. Fetch it, or read its state instead.`,
  )
}
