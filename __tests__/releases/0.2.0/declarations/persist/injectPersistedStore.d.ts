import { PersistedStore } from './PersistedStore.js';
import type { PersistConfig } from './types.js';
/**
 * Like `injectStore`, for state that outlives the page: it starts from what is stored, saves each
 * change, and follows other tabs. In an `ssr` ecosystem it never touches storage.
 */
export declare function injectPersistedStore<State>(initialState: State, config?: PersistConfig<State>): PersistedStore<State>;
