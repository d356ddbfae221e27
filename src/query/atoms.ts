import type {
  DefaultError,
  InfiniteData,
  InfiniteQueryObserverOptions,
  InfiniteQueryObserverResult,
  MutateFunction,
  MutationObserverOptions,
  MutationObserverResult,
  QueryKey,
  QueryObserverOptions,
  QueryObserverResult,
} from '@tanstack/query-core'
import { AsyncTemplate } from '../async/AsyncTemplate.js'
import type { NeedGetters } from '../async/RunGetters.js'
import type { AtomConfig } from '../ecosystem/atoms/index.js'
import { checkConfig, DEV } from '../graph/index.js'
import type { Untyped } from '../store/actionTypes.js'
import type { Store } from '../store/Store.js'
import { MutationDriver } from './MutationDriver.js'
import { dehydrateQuery, InfiniteQueryDriver, QueryDriver } from './QueryDriver.js'

/** The options of a query's or a mutation's atom. The `ttl` defaults to 0, since the client keeps the cache. */
export type QueryAtomConfig = Pick<AtomConfig, 'flags' | 'ttl'>

/** An atom whose state is an observer's `Result`, and whose factory returns its `Options`. */
export type ObserverTemplate<
  Result,
  Exports extends Record<string, Untyped>,
  Options,
  Params extends Untyped[],
> = AsyncTemplate<
  {
    Exports: Exports
    Params: Params
    Promise: Promise<unknown> | undefined
    State: Result
    Store: Store<Result>
  },
  (getters: NeedGetters, ...params: Params) => Options
>

/** The exports of a mutation's atom. */
export type MutationExports<Data, Failure, Variables, Context> = {
  /** Starts the mutation. Its outcome goes to the state, and it never rejects. */
  mutate: (...args: Parameters<MutateFunction<Data, Failure, Variables, Context>>) => void
  /** Like `mutate`, but returns a promise of the outcome. */
  mutateAsync: MutateFunction<Data, Failure, Variables, Context>
  reset: () => void
}

/** Defines an atom that shows a query of TanStack Query. Its `options` are tracked, and may `need`. */
export function queryAtom<
  Fetched,
  Params extends Untyped[],
  Failure = DefaultError,
  Data = Fetched,
  Key extends QueryKey = QueryKey,
>(
  key: string,
  options: (
    getters: NeedGetters,
    ...params: Params
  ) => QueryObserverOptions<Fetched, Failure, Data, Fetched, Key>,
  config?: QueryAtomConfig,
): ObserverTemplate<
  QueryObserverResult<Data, Failure>,
  Pick<QueryObserverResult<Data, Failure>, 'refetch'>,
  QueryObserverOptions<Fetched, Failure, Data, Fetched, Untyped>,
  Params
> {
  return new AsyncTemplate(QueryDriver, key, options, configOf(key, config, dehydrateQuery))
}

/** Like `queryAtom`, for a query that has pages. */
export function infiniteQueryAtom<
  Page,
  Params extends Untyped[],
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = Untyped,
>(
  key: string,
  options: (
    getters: NeedGetters,
    ...params: Params
  ) => InfiniteQueryObserverOptions<Page, Failure, Data, Key, PageParam>,
  config?: QueryAtomConfig,
): ObserverTemplate<
  InfiniteQueryObserverResult<Data, Failure>,
  Pick<
    InfiniteQueryObserverResult<Data, Failure>,
    'fetchNextPage' | 'fetchPreviousPage' | 'refetch'
  >,
  InfiniteQueryObserverOptions<Page, Failure, Data, Untyped, PageParam>,
  Params
> {
  return new AsyncTemplate(InfiniteQueryDriver, key, options, configOf(key, config, dehydrateQuery))
}

/** Defines an atom that shows a mutation of TanStack Query. It never suspends, and is never dehydrated. */
export function mutationAtom<
  Data,
  Params extends Untyped[],
  Failure = DefaultError,
  Variables = void,
  Context = unknown,
>(
  key: string,
  options: (
    getters: NeedGetters,
    ...params: Params
  ) => MutationObserverOptions<Data, Failure, Variables, Context>,
  config?: QueryAtomConfig,
): ObserverTemplate<
  MutationObserverResult<Data, Failure, Variables, Context>,
  MutationExports<Data, Failure, Variables, Context>,
  MutationObserverOptions<Data, Failure, Variables, Context>,
  Params
> {
  return new AsyncTemplate(
    MutationDriver,
    key,
    options,
    configOf(key, config, () => undefined),
  )
}

function configOf(
  key: string,
  config: QueryAtomConfig | undefined,
  dehydrate: AtomConfig['dehydrate'],
): AtomConfig {
  if (DEV) checkConfig(`Atom "${key}"`, config, { flags: 'array', ttl: 'number' })
  return { dehydrate, flags: config?.flags, ttl: config?.ttl ?? 0 }
}
