export { injectPersistedStore } from './injectPersistedStore.js';
export type { PersistedStore } from './PersistedStore.js';
export { storageAtom } from './storageAtom.js';
export type { PersistConfig, PersistStorage } from './types.js';
