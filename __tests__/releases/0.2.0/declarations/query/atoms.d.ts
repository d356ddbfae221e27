import type { DefaultError, InfiniteData, InfiniteQueryObserverOptions, InfiniteQueryObserverResult, MutateFunction, MutationObserverOptions, MutationObserverResult, QueryKey, QueryObserverOptions, QueryObserverResult } from '@tanstack/query-core';
import { AsyncTemplate } from '../async/AsyncTemplate.js';
import type { NeedGetters } from '../async/RunGetters.js';
import type { AtomConfig } from '../ecosystem/atoms/definitions.js';
import type { Untyped } from '../store/actionTypes.js';
import type { Store } from '../store/Store.js';
/** The options of a query's or a mutation's atom. The `ttl` defaults to 0, since the client keeps the cache. */
export type QueryAtomConfig = Pick<AtomConfig, 'flags' | 'ttl'>;
/** An atom whose state is an observer's `Result`, and whose factory returns its `Options`. */
export type ObserverTemplate<Result, Exports extends Record<string, import('../store/actionTypes.js').Untyped>, Options, Params extends import('../store/actionTypes.js').Untyped[]> = AsyncTemplate<{
    Exports: Exports;
    Params: Params;
    Promise: Promise<unknown> | undefined;
    State: Result;
    Store: Store<Result>;
}, (getters: NeedGetters, ...params: Params) => Options>;
/** The exports of a mutation's atom. */
export type MutationExports<Data, Failure, Variables, Context> = {
    /** Starts the mutation. Its outcome goes to the state, and it never rejects. */
    mutate: (...args: Parameters<MutateFunction<Data, Failure, Variables, Context>>) => void;
    /** Like `mutate`, but returns a promise of the outcome. */
    mutateAsync: MutateFunction<Data, Failure, Variables, Context>;
    reset: () => void;
};
/** Defines an atom that shows a query of TanStack Query. Its `options` are tracked, and may `need`. */
export declare function queryAtom<Fetched, Params extends import('../store/actionTypes.js').Untyped[], Failure = DefaultError, Data = Fetched, Key extends QueryKey = QueryKey>(key: string, options: (getters: NeedGetters, ...params: Params) => QueryObserverOptions<Fetched, Failure, Data, Fetched, Key>, config?: QueryAtomConfig): ObserverTemplate<QueryObserverResult<Data, Failure>, Pick<QueryObserverResult<Data, Failure>, 'refetch'>, QueryObserverOptions<Fetched, Failure, Data, Fetched, import('../store/actionTypes.js').Untyped>, Params>;
/** Like `queryAtom`, for a query that has pages. */
export declare function infiniteQueryAtom<Page, Params extends import('../store/actionTypes.js').Untyped[], Failure = DefaultError, Data = InfiniteData<Page>, Key extends QueryKey = QueryKey, PageParam = import('../store/actionTypes.js').Untyped>(key: string, options: (getters: NeedGetters, ...params: Params) => InfiniteQueryObserverOptions<Page, Failure, Data, Key, PageParam>, config?: QueryAtomConfig): ObserverTemplate<InfiniteQueryObserverResult<Data, Failure>, Pick<InfiniteQueryObserverResult<Data, Failure>, 'fetchNextPage' | 'fetchPreviousPage' | 'refetch'>, InfiniteQueryObserverOptions<Page, Failure, Data, import('../store/actionTypes.js').Untyped, PageParam>, Params>;
/** Defines an atom that shows a mutation of TanStack Query. It never suspends, and is never dehydrated. */
export declare function mutationAtom<Data, Params extends import('../store/actionTypes.js').Untyped[], Failure = DefaultError, Variables = void, Context = unknown>(key: string, options: (getters: NeedGetters, ...params: Params) => MutationObserverOptions<Data, Failure, Variables, Context>, config?: QueryAtomConfig): ObserverTemplate<MutationObserverResult<Data, Failure, Variables, Context>, MutationExports<Data, Failure, Variables, Context>, MutationObserverOptions<Data, Failure, Variables, Context>, Params>;
