// Hydration and dehydration, what the server rendered, and what only the browser knows.

export {
  afterHydratingRender,
  claimForClient,
  clientState,
  endHydratingRender,
  renderState,
} from './clientState.js'
export {
  checkDehydrateOptions,
  dehydrate,
  matches,
  type DehydrateOptions,
  type Snapshot,
} from './dehydrate.js'
export { stateOf, type Entries } from './entries.js'
export { hasDocument } from './hasDocument.js'
export { canTake, findHydrator, hydratorOf, type Hydrator } from './Hydrator.js'
export { pageOf, type PageSnapshot } from './PageSnapshot.js'
