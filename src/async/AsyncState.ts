/** An async ion that waits for its data. It keeps the data that it had. */
export interface AsyncLoading<Data> {
  status: 'loading'
  data?: Data
  error?: undefined
  isError: false
  isLoading: true
  isRefreshing: false
  isSuccess: false
  refreshError?: undefined
}

/** An async ion that has data, and may be getting newer. */
export interface AsyncSuccess<Data> {
  status: 'success'
  data: Data
  error?: undefined
  isError: false
  isLoading: false
  isRefreshing: boolean
  isSuccess: true
  /** Why the latest refresh failed, until the next success or ordinary run. */
  refreshError?: Error
}

/** An async ion whose run has thrown or rejected. */
export interface AsyncFailure {
  status: 'error'
  data?: undefined
  error: Error
  isError: true
  isLoading: false
  isRefreshing: false
  isSuccess: false
  refreshError?: undefined
}

/** The state of an async ion. It narrows on `status` and on each flag. */
export type AsyncState<Data> = AsyncLoading<Data> | AsyncSuccess<Data> | AsyncFailure

/** @internal What is left of a state without the flags that follow from its status. */
export interface AsyncFields {
  data?: unknown
  error?: unknown
  isRefreshing?: boolean
  refreshError?: unknown
}

/** @internal Returns `last` if that says the same, so that nobody hears of a change. */
export function asyncState(
  status: AsyncState<unknown>['status'],
  { data, error, isRefreshing = false, refreshError }: AsyncFields,
  last?: AsyncState<unknown>,
): AsyncState<unknown> {
  const isSame =
    last?.status === status &&
    Object.is(last.data, data) &&
    last.error === error &&
    last.isRefreshing === isRefreshing &&
    last.refreshError === refreshError
  if (isSame) return last

  return {
    data,
    error,
    isError: status === 'error',
    isLoading: status === 'loading',
    isRefreshing,
    isSuccess: status === 'success',
    refreshError,
    status,
  } as AsyncState<unknown>
}
