export {
  infiniteQueryAtom,
  mutationAtom,
  queryAtom,
  type MutationExports,
  type ObserverTemplate,
  type QueryAtomConfig,
} from './atoms.js'
export { queryClientAtom } from './queryClientAtom.js'

// Loads the main entry's types, so that a user's declarations can name them through `ionium`.
export type {} from '../index.js'
