export type { HistoryState, OpenStep } from './History.js'
export { injectHistory, type HistoryConfig, type HistoryExports } from './injectHistory.js'
export { transaction } from './transaction.js'

// Loads the main entry's types, so that a user's declarations can name them through `ionium`.
export type {} from '../index.js'
