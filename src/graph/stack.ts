import { DEV } from './development.js'
import { LAZY } from './flags.js'
import type { GraphNode } from './GraphNode.js'
import { track } from './links.js'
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
export function assertStackRoom(node: GraphNode, reader?: GraphNode): void {
  const depth = runtime.readers.length
  if (depth < SAFE_DEPTH) return

  try {
    Reflect.apply(Function.prototype, undefined, (probe ??= Array.from({ length: PROBE_SIZE })))
  } catch (cause) {
    // A lazy reader keeps the error, so it is left under suspicion, and its next read gets further.
    if (reader !== undefined && reader.flags & node.flags & LAZY) {
      track(node, reader)
      runtime.wroteAt = ++runtime.clock
    }
    throw new RangeError(
      `Maximum call stack size exceeded at "${node.id}", ${depth} first evaluations deep.${DEV ? ' Read the chain from its source end first.' : ''}`,
      { cause },
    )
  }
}

/** Whether so many evaluations are nested that `assertStackRoom` may throw. */
export function isDeeplyNested(): boolean {
  return runtime.readers.length >= SAFE_DEPTH
}
