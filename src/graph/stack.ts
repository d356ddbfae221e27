import type { GraphNode } from './GraphNode.js'
import { runtime } from './runtime.js'

/** Below this many nested evaluations the stack is taken to have room. */
const SAFE_DEPTH = 128
/** Arguments live on the stack, so a call with this many proves that 64 kB of it are left. */
const PROBE_SIZE = 8192

let probe: unknown[] | undefined

/**
 * Throws if the call stack is nearly full. An overflow may strike between any two statements, but
 * this error comes at a point from which the graph can be put back in order.
 */
export function assertStackRoom({ id }: GraphNode): void {
  const depth = runtime.readers.length
  if (depth < SAFE_DEPTH) return

  try {
    Reflect.apply(Function.prototype, undefined, (probe ??= Array.from({ length: PROBE_SIZE })))
  } catch (cause) {
    throw new RangeError(
      `Maximum call stack size exceeded at "${id}", ${depth} first evaluations deep. Read the chain from its source end first.`,
      { cause },
    )
  }
}
