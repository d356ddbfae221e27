import { isRecord } from '../store/detailedTypeof.js'

/** How far a promise has got. */
export type PromiseStatus = 'error' | 'loading' | 'success'

/** A promise's progress, as state. Exactly the flag that matches `status` is true. */
export interface PromiseState<Data> {
  data?: Data
  error?: Error
  isError: boolean
  isLoading: boolean
  isSuccess: boolean
  status: PromiseStatus
}

export function promiseState<Data>(
  status: PromiseStatus,
  outcome: { data?: Data; error?: unknown } | undefined,
): PromiseState<Data> {
  return {
    ...(outcome as PromiseState<Data>),
    isError: status === 'error',
    isLoading: status === 'loading',
    isSuccess: status === 'success',
    status,
  }
}

/** The status of `state`, if it is a `PromiseState`. */
export function promiseStatusOf(state: unknown): PromiseStatus | undefined {
  const isShaped = isRecord(state) && Object.hasOwn(state, 'isLoading')
  return isShaped && typeof state.isLoading === 'boolean'
    ? (state.status as PromiseStatus)
    : undefined
}
