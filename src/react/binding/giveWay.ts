import { withoutFlush, type Computation } from '../../graph/index.js'
import type { Moment } from './Moment.js'

// An atom that keeps state has no value from before its first read. If mounted readers still show
// that time, a render cannot agree with them. It suspends, so that React updates those first.

/** Each try may create more such atoms, from data that never stops changing. */
const MAX_TRIES = 5

/** What the renders since the last commit of a new reader have left for their next try. */
interface Tries {
  count: number
  retry?: Promise<void>
  /** Set by the hooks that can read a dormant node. */
  dormant?: { keep(): void; resultOf(node: Computation, moment: Moment): unknown }
}

export const tries: Tries = { count: 0 }

/** Suspends until React has committed what is more urgent. By then the atoms have a past. */
export function giveWay(): void {
  if (tries.retry === undefined && tries.count++ < MAX_TRIES) {
    tries.retry = Promise.resolve().then(() => (tries.retry = undefined))
    withoutFlush(() => tries.dormant?.keep())
  }
  if (tries.retry) throw tries.retry
}

/** A new reader has committed. */
export function forgetTries(): void {
  tries.count = 0
  tries.dormant = undefined
}
