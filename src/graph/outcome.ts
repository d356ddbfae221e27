import type { Computation } from './Computation.js'

/** What a computation gives: its value, unless it has a failure. */
export type Outcome = Pick<Computation, 'failure' | 'value'>

export function outcomeOf({ failure, value }: Outcome): Outcome {
  return { failure, value }
}

export function isSameOutcome(a: Outcome, b: Outcome): boolean {
  if (a.failure === undefined) return b.failure === undefined && Object.is(a.value, b.value)
  return b.failure !== undefined && Object.is(a.failure.error, b.failure.error)
}
