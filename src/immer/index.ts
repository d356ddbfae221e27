export { createImmerStore, ImmerStore } from './ImmerStore.js'
export { injectImmerStore } from './injectImmerStore.js'

// Loads the main entry's types, so that a user's declarations can name them through `ionium`.
export type {} from '../index.js'
