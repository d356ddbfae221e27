import { type InjectStoreConfig } from '../injectors/injectStore.js';
import { ImmerStore } from './ImmerStore.js';
/** Like `injectStore`, for an `ImmerStore`. The first argument is always the initial state. */
export declare function injectImmerStore<State = undefined>(state?: State, config?: InjectStoreConfig): ImmerStore<State>;
