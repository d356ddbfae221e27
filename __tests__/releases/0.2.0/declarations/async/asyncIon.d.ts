import { type AtomConfig } from '../ecosystem/atoms/definitions.js';
import type { Untyped } from '../store/actionTypes.js';
import type { Store } from '../store/Store.js';
import type { AsyncState } from './AsyncState.js';
import { AsyncTemplate } from './AsyncTemplate.js';
import type { NeedGetters } from './RunGetters.js';
/** What an async ion's factory gets. The getters track until the run settles, after an `await` too. */
export interface AsyncGetters extends NeedGetters {
    /** Aborted when the run is replaced, or the instance destroyed. */
    readonly signal: AbortSignal;
}
/** The exports of an async ion. */
export type AsyncExports<Data> = {
    /** Runs it again, and keeps its data meanwhile. Resolves when it has settled, and never rejects. */
    refresh: () => Promise<void>;
    /** Makes it a success with this data, and ends the run in flight. */
    setData: (dataOrUpdater: Data | ((data: Data | undefined) => Data)) => void;
};
/** What `asyncIon` returns. */
export type AsyncIonTemplate<Data, Params extends import('../store/actionTypes.js').Untyped[] = []> = AsyncTemplate<{
    Exports: AsyncExports<Data>;
    Params: Params;
    Promise: Promise<Data> | undefined;
    State: AsyncState<Data>;
    Store: Store<AsyncState<Data>>;
}, (getters: AsyncGetters, ...params: Params) => Data | PromiseLike<Data>>;
/** Defines an atom whose factory returns data or a promise of it, and may `need` other atoms' data. */
export declare function asyncIon<Result, Params extends import('../store/actionTypes.js').Untyped[]>(key: string, factory: (getters: AsyncGetters, ...params: Params) => Result, config?: AtomConfig<AsyncState<Awaited<Result>>>): AsyncIonTemplate<Awaited<Result>, Params>;
export declare function asyncIon<Data, Params extends import('../store/actionTypes.js').Untyped[] = []>(key: string, factory: (getters: AsyncGetters, ...params: Params) => Data | PromiseLike<Data>, config?: AtomConfig<AsyncState<Data>>): AsyncIonTemplate<Data, Params>;
