import { type AnyAtomTemplate } from '../ecosystem/atoms/generics.js';
import { type AtomApi } from '../ecosystem/atoms/AtomApi.js';
import type { Store } from '../store/Store.js';
import { type HistoryState, type OpenStep } from './History.js';
/** The options of `injectHistory`. */
export interface HistoryConfig {
    /** How many steps are kept. Default: 100. */
    limit?: number;
}
/** The exports of a history. */
export type HistoryExports = {
    /** Opens one step that lasts over many flushes, as for a drag. */
    begin: () => OpenStep;
    /** Forgets every step. */
    clear: () => void;
    /** Runs `callback` without recording, as for a change from the server. */
    ignore: <T>(callback: () => T) => T;
    /** Restores the step that was undone last, if there is one. */
    redo: () => void;
    /** Restores the states from before the latest step, if there is one. */
    undo: () => void;
};
/** Records the writes to every instance of `templates`, a step for each flush, and returns an api. */
export declare function injectHistory(templates: readonly AnyAtomTemplate[], config?: HistoryConfig): AtomApi<{
    Exports: HistoryExports;
    Promise: undefined;
    State: HistoryState;
    Store: Store<HistoryState>;
}>;
