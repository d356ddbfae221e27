export type { CustomType, CustomTypes } from '../codec/types.js';
export { injectPersistedStore } from './injectPersistedStore.js';
export { clearPersisted } from './openedKeys.js';
export type { PersistedStore } from './PersistedStore.js';
export { storageAtom } from './storageAtom.js';
export type { PersistConfig, PersistStorage } from './types.js';
export type {} from '../index.js';
