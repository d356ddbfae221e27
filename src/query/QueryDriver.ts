import {
  InfiniteQueryObserver,
  QueryObserver,
  type InfiniteQueryObserverOptions,
  type Query,
  type QueryKey,
  type QueryObserverOptions,
  type QueryObserverResult,
} from '@tanstack/query-core'
import type { AnyAtomInstance, Sharing } from '../ecosystem/atoms/index.js'
import { isDisposed, now, untracked, type Failure } from '../graph/index.js'
import { ObserverDriver } from './ObserverDriver.js'

type Result = QueryObserverResult<unknown, unknown>
type Options = QueryObserverOptions<unknown, unknown>
type Fetch = (options?: object) => Promise<unknown>

/** A query in a snapshot. Pages outlive releases, so keep it as it is. */
export interface DehydratedQuery {
  /** Before `select`. */
  readonly data: unknown
  readonly queryKey: QueryKey
  readonly updatedAt: number
}

/** What each result that has data was made from. */
const sources = /* @__PURE__ */ new WeakMap<object, DehydratedQuery>()

/** The live instances that show each query. */
const showing = /* @__PURE__ */ new WeakMap<object, Set<AnyAtomInstance>>()

export function dehydrateQuery(result: object): DehydratedQuery | undefined {
  return sources.get(result)
}

const IDLE = {
  data: undefined,
  dataUpdatedAt: 0,
  error: null,
  errorUpdateCount: 0,
  errorUpdatedAt: 0,
  failureCount: 0,
  failureReason: null,
  fetchStatus: 'idle',
  isEnabled: true,
  isError: false,
  isFetched: false,
  isFetchedAfterMount: false,
  isFetching: false,
  isInitialLoading: false,
  isLoading: false,
  isLoadingError: false,
  isPaused: false,
  isPending: false,
  isPlaceholderData: false,
  isRefetchError: false,
  isRefetching: false,
  isStale: true,
  isSuccess: false,
}

const PENDING = {
  fetchStatus: 'fetching',
  isFetching: true,
  isInitialLoading: true,
  isLoading: true,
  isPending: true,
  status: 'pending',
}

/** Shows a query. */
export class QueryDriver
  extends ObserverDriver<Result, Options, QueryObserver<unknown, unknown>>
  implements Sharing
{
  /** The query that the state comes from. */
  private query: Query<unknown, unknown> | undefined = undefined
  private request: Promise<unknown> | undefined = undefined
  /** The clock when the request in flight began. */
  private fetchingSince = Infinity

  constructor(instance: AnyAtomInstance) {
    super(instance)
    instance.exports = { refetch: this.exported('refetch') }
  }

  get sharers(): Set<AnyAtomInstance> | undefined {
    return this.query && showing.get(this.query)
  }

  override get isCancelled(): boolean {
    const { fetchStatus, isEnabled, isPending } = this.state
    return isEnabled && isPending && fetchStatus === 'idle'
  }

  override refetch(): boolean {
    // Several atoms may show one query.
    void this.observer?.refetch({ cancelRefetch: false })
    return this.observer !== undefined
  }

  stateFor(value: unknown): Result {
    if (!isDehydrated(value)) return this.state
    const { select } = this.observer?.options ?? {}
    const { data, dataUpdatedAt, isStale } = this.state
    const isShown = dataUpdatedAt === value.updatedAt && this.state.isSuccess
    if (isShown && !this.state.isFetching) return this.state

    return {
      ...this.state,
      ...IDLE,
      data: isShown ? data : select ? select(value.data) : value.data,
      dataUpdatedAt: value.updatedAt,
      isFetched: true,
      isStale,
      isSuccess: true,
      status: 'success',
    } as Result
  }

  /** Seeds the cache, unless that is newer. */
  hydrate(value: unknown, at?: number): void {
    if (!isDehydrated(value)) return
    const { client } = this
    const { data, queryKey, updatedAt } = value
    const known = client.getQueryState(queryKey)
    if (known?.data !== undefined && known.dataUpdatedAt >= updatedAt) return

    // The answer to a request from before the snapshot would be older.
    if (at !== undefined && this.fetchingSince < at)
      void client.cancelQueries({ exact: true, queryKey })
    client.setQueryData(queryKey, data, { updatedAt })
  }

  /** The cache has to have a snapshot's data before the observer decides whether to fetch. */
  protected override onStart(): void {
    const { instance } = this
    untracked(() => this.hydrate(instance.container.hydration?.peek(instance)))
  }

  protected createObserver(options: Options): QueryObserver<unknown, unknown> {
    return new QueryObserver(this.client, options)
  }

  protected override adapt(options: Options): Options {
    // Readers have to hear of every status, or they would wait for ever.
    options = { ...options, notifyOnChangeProps: 'all' }
    if (!this.instance.ecosystem.ssr) return options
    const { retry = false } = this.client.defaultQueryOptions(options)
    return { ...super.adapt(options), refetchInterval: false, retry }
  }

  protected standIn(failure: Failure | undefined): Result {
    const { state } = this
    const isSame =
      !this.query && state && (failure ? state.error === failure.error : state.isPending)
    if (isSame) return state
    const fields = failure
      ? { error: failure.error, isError: true, isLoadingError: true, status: 'error' }
      : PENDING
    return { ...IDLE, ...this.instance.exports, ...fields }
  }

  protected isWorking({ isFetching }: Result): boolean {
    return isFetching
  }

  /** New data that no fetch has brought comes from `setQueryData`, which is a write like any other. */
  protected isBackground(before: Result, after: Result): boolean {
    if (before?.data === undefined || after.data === undefined) return false
    return before.isFetching || before.data === after.data
  }

  protected override tellReaders(state: Result): void {
    const query = this.observer?.getCurrentQuery()
    this.show(query)
    const { data, dataUpdatedAt: updatedAt, fetchStatus } = query?.state ?? {}
    this.fetchingSince = fetchStatus === 'fetching' ? Math.min(this.fetchingSince, now()) : Infinity
    if (data !== undefined && state === this.observer!.getCurrentResult())
      sources.set(state, { data, queryKey: query!.queryKey, updatedAt: updatedAt! })
    // Its request is made just after it says so.
    if (query && fetchStatus !== 'idle') queueMicrotask(() => this.outlastRemoval(query))
    super.tellReaders(state)
  }

  protected override close(): void {
    this.sharers?.delete(this.instance)
    super.close()
  }

  private show(query: QueryDriver['query']): void {
    const { instance } = this
    if (query === this.query) return
    this.sharers?.delete(instance)
    this.query = query
    if (query && !isDisposed(instance))
      showing.set(query, (this.sharers ?? new Set()).add(instance))
  }

  /** A query that is taken out of the cache drops its request, and tells no observer. */
  private outlastRemoval(query: Query<unknown, unknown>): void {
    const { promise } = query
    if (promise === undefined || promise === this.request) return
    this.request = promise
    promise.catch(() => {
      const isRemoved = this.client.getQueryCache().get(query.queryHash) !== query
      if (isRemoved && this.query === query && !isDisposed(this.instance)) this.refetch()
    })
  }

  /** With no observer there is nothing to fetch, but options that have thrown get another try. */
  protected exported(name: string): Fetch {
    return options => {
      const { instance } = this
      instance.getState()
      if (!this.observer && this.state.isError) instance.invalidate(name)
      const observer = this.observer as unknown as Record<string, Fetch> | undefined
      return observer ? observer[name](options) : Promise.resolve(instance.getState())
    }
  }
}

/** Shows a query that has pages. */
export class InfiniteQueryDriver extends QueryDriver {
  constructor(instance: AnyAtomInstance) {
    super(instance)
    instance.exports.fetchNextPage = this.exported('fetchNextPage')
    instance.exports.fetchPreviousPage = this.exported('fetchPreviousPage')
  }

  protected override createObserver(options: Options): QueryObserver<unknown, unknown> {
    return new InfiniteQueryObserver(this.client, options as InfiniteQueryObserverOptions) as never
  }

  protected override standIn(failure: Failure | undefined): Result {
    const result = super.standIn(failure)
    if (result === this.state) return result
    const flags = {
      hasNextPage: false,
      hasPreviousPage: false,
      isFetchingNextPage: false,
      isFetchingPreviousPage: false,
      isFetchNextPageError: false,
      isFetchPreviousPageError: false,
    }
    return { ...result, ...flags }
  }
}

function isDehydrated(value: unknown): value is DehydratedQuery {
  const { data, queryKey, updatedAt } = Object(value) as Partial<DehydratedQuery>
  return data !== undefined && Array.isArray(queryKey) && typeof updatedAt === 'number'
}
