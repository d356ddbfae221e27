export type { HistoryState, OpenStep } from './History.js';
export { injectHistory, type HistoryConfig, type HistoryExports } from './injectHistory.js';
export { transaction } from './transaction.js';
export type {} from '../index.js';
