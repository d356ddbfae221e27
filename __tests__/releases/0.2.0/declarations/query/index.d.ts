export { infiniteQueryAtom, mutationAtom, queryAtom, type MutationExports, type ObserverTemplate, type QueryAtomConfig, } from './atoms.js';
export { queryClientAtom } from './queryClientAtom.js';
export type {} from '../index.js';
