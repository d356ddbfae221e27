import type { Failure } from './Computation.js'
import { describeCycle } from './cycleError.js'
import type { GraphNode } from './GraphNode.js'
import type { Lazy } from './lazy.js'
import { attach, type Link } from './links.js'

// The graph finds a cycle when a read meets a node that is running. After a `yield`, a generator
// can read one that already depends on it and is at rest, and the two would wait for each other.

/** Marks how far the running `reader` has read, for `breakLateCycle`. */
export function readPositionOf(reader: GraphNode): unknown {
  return reader.depsTail
}

/** If a read since `position` has closed a cycle, takes that read back and returns the error. */
export function breakLateCycle(reader: GraphNode, position: unknown): Failure | undefined {
  const path = reader.depsTail === position ? undefined : findPathBack(reader)
  if (path === undefined) return undefined

  // It depends instead on what led the others here, and runs again when any of that changes.
  reader.depsTail = path[0].prevDep
  for (const { prevDep, sub } of path.slice(1)) {
    for (let link = prevDep; link !== undefined; link = link.prevDep) attach(link.dep, reader)
    ;(sub as Partial<Lazy>).onCycle?.(reader)
  }

  return { error: describeCycle([reader, ...path.map(({ dep }) => dep)]) }
}

/** The first chain of links, in read order, that leads from `root` to itself. */
function findPathBack(root: GraphNode): Link[] | undefined {
  // Nothing has ever read it.
  if (root.readIn < 0) return undefined
  const seen = new Set<GraphNode>()
  const path: Link[] = []

  for (let link = root.deps; link !== undefined || path.length > 0;) {
    if (link === undefined) {
      link = path.pop()!.nextDep
    } else if (seen.has(link.dep)) {
      link = link.nextDep
    } else {
      path.push(link)
      if (link.dep === root) return path
      seen.add(link.dep)
      link = link.dep.deps
    }
  }
  return undefined
}
