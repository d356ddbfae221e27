export { createImmerStore, ImmerStore } from './ImmerStore.js';
export { injectImmerStore } from './injectImmerStore.js';
export type {} from '../index.js';
