import type { Untyped } from '../store/actionTypes.js';
import type { Patch, RecursivePartial } from '../store/settableTypes.js';
import { Store } from '../store/Store.js';
/** A store whose state outlives the page. */
export declare class PersistedStore<State = import('../store/actionTypes.js').Untyped> extends Store<State> {
    /**
     * The read of the stored state, for `api(store).setPromise(store.promise)`. It never rejects, and
     * is `undefined` if there was nothing to wait for.
     */
    promise: Promise<void> | undefined;
    /**
     * Removes the record and its copies, drops any write that waits, and returns to `initialState`.
     * Resolves to whether they are gone, and never rejects: a failure goes to `onError`.
     */
    readonly clear: () => Promise<boolean>;
    setStateDeep<Given extends RecursivePartial<State>, Returned extends RecursivePartial<State>>(settable: Patch<State, Given> | ((state: State) => Patch<State, Returned>), meta?: import('../store/actionTypes.js').Untyped): State;
}
