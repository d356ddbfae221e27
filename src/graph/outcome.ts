import type { Computation, Failure } from './Computation.js'
import { FAILED } from './flags.js'

/** What a computation gives: its value, unless it has a failure. */
export type Outcome = Pick<Computation, 'failure' | 'value'>

export function outcomeOf({ failure, value }: Outcome): Outcome {
  return { failure, value }
}

export function isSameOutcome(a: Outcome, b: Outcome): boolean {
  if (a.failure === undefined) return b.failure === undefined && Object.is(a.value, b.value)
  return b.failure !== undefined && Object.is(a.failure.error, b.failure.error)
}

/** Makes `failure` what reads of an eager node throw, or with `undefined` lets them have its value. */
export function setFailure(node: Computation, failure: Failure | undefined): void {
  node.failure = failure
  node.flags = failure === undefined ? node.flags & ~FAILED : node.flags | FAILED
}

/** `Object.is`, which is a call into the engine for values of unknown type, where `===` is not. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b ? a !== 0 || Object.is(a, b) : a !== a && b !== b
}
