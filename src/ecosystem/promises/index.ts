// A node's promise, the state that follows one, what an ecosystem is waiting for, and `settle`.

export { holdSettle, pendingPromises } from './PendingPromises.js'
export {
  promiseState,
  promiseStatusOf,
  type PromiseState,
  type PromiseStatus,
} from './promiseState.js'
export { PromiseWatch } from './PromiseWatch.js'
export { settle } from './settle.js'
