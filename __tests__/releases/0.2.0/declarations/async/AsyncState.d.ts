/** An async ion that waits for its data. It keeps the data that it had. */
export interface AsyncLoading<Data> {
    status: 'loading';
    data?: Data;
    error?: undefined;
    isError: false;
    isLoading: true;
    isRefreshing: false;
    isSuccess: false;
    refreshError?: undefined;
}
/** An async ion that has data, and may be getting newer. */
export interface AsyncSuccess<Data> {
    status: 'success';
    data: Data;
    error?: undefined;
    isError: false;
    isLoading: false;
    isRefreshing: boolean;
    isSuccess: true;
    /** Why the latest refresh failed, until the next success or ordinary run. */
    refreshError?: Error;
}
/** An async ion whose run has thrown or rejected. */
export interface AsyncFailure {
    status: 'error';
    data?: undefined;
    error: Error;
    isError: true;
    isLoading: false;
    isRefreshing: false;
    isSuccess: false;
    refreshError?: undefined;
}
/** The state of an async ion. It narrows on `status` and on each flag. */
export type AsyncState<Data> = AsyncLoading<Data> | AsyncSuccess<Data> | AsyncFailure;
