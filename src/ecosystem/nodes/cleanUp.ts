import { attempt, currentOwner, withOwner } from '../../graph/index.js'

/** Undoes a subscription or an effect. */
export type Cleanup = () => void

/** What a callback that may have something to undo returns. */
export type MaybeCleanup = Cleanup | void

/** Runs a user's cleanup in an open deferral. It reads for nobody, and its error strands nothing. */
export function cleanUp(cleanup: (() => unknown) | undefined, owner?: object): void {
  if (cleanup !== undefined) attempt(() => withOwner(owner ?? currentOwner(), cleanup))
}
