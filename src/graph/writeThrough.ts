import type { Computation } from './Computation.js'
import { ensureFresh } from './evaluate.js'
import { LAZY, PENDING, RUNNING, STALE } from './flags.js'
import { markDependents } from './mark.js'

/**
 * Calls `write`, which changes a node whose only dependent is `gate`, and runs that at once. What lies
 * beyond is marked only if `gate` changes, so a step of a long chain does not visit all the rest.
 * The caller defers the flush.
 */
export function writeThrough(gate: Computation, write: () => void): void {
  const { changedAt, flags } = gate
  if (flags & (LAZY | RUNNING | STALE)) return write()

  // Marking stops at a node that is pending already.
  gate.flags |= PENDING
  try {
    write()
  } finally {
    ensureFresh(gate)
    if (gate.changedAt !== changedAt) markDependents(gate)
  }
}
