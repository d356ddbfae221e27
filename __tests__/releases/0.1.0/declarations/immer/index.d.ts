export { createImmerStore, ImmerStore } from './ImmerStore.js';
export { injectImmerStore } from './injectImmerStore.js';
