import type { AtomAction } from '../types.js'
import { offer } from './offer.js'

/** Makes `dispatch` of this atom call `handler`. The old one is kept until `deps` change. */
export function atomAction(handler: AtomAction, deps: readonly unknown[]): void {
  offer('atomAction', handler, deps)
}
