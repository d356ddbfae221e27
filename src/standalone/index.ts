export { batch } from '../graph/flush.js'
export {
  toObserver,
  type Observer,
  type Subscribable,
  type Subscription,
} from '../graph/observers.js'
export {
  atom,
  atom as createAtom,
  type Atom,
  type AtomOptions,
  type Readable,
  type ReadonlyAtom,
} from './atom.js'
