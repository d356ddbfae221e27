import { DEV } from './development.js'
import { LAZY } from './flags.js'
import type { GraphNode } from './GraphNode.js'
import type { Lazy } from './lazy.js'
import { track } from './links.js'
import { runtime } from './runtime.js'

/** The error for `reader`, which has read `node` while that is waiting for it. */
export function cycleError(node: GraphNode, reader: GraphNode): Error {
  const path = [...runtime.readers, reader]
  const cycle = path.slice(path.indexOf(node)).filter(member => member !== undefined)

  // A lazy reader keeps this error, and a link to `node` would close the cycle in the graph too.
  // So it depends instead on what led the others here, and runs again when any of that changes.
  for (const member of reader.flags & LAZY ? cycle.slice(0, -1) : []) {
    for (let link = member.depsTail; link; link = link.prevDep) track(link.dep, reader)
    ;(member as Partial<Lazy>).onCycle?.(reader)
  }

  return describeCycle([...cycle, node])
}

/** The error for a chain of reads that ends where it began. */
export function describeCycle(chain: GraphNode[]): Error {
  const ids = chain.map(({ id }) => `"${id}"`).join(' -> ')
  return new Error(
    `Found a circular dependency: ${ids}.${DEV ? ' Read one of them without depending on it.' : ''}`,
  )
}
