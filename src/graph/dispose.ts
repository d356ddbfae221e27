import { DIRTY, DISPOSED, DORMANT, MUTABLE, RUNNING } from './flags.js'
import type { GraphNode } from './GraphNode.js'
import { unlink, type Link } from './links.js'
import { markDirty, recordWrite } from './mark.js'
import { linksTo, sourceOf } from './neighbours.js'
import { runtime } from './runtime.js'

// Disposal runs users' cleanups, whose errors are deferred, so the caller defers the flush.

/** Drops a dependency, and disposes of whatever only that link kept alive. */
export function drop(link: Link): void {
  if (link.sub.flags & MUTABLE) runtime.observer?.onDrop(link)
  const orphan = detach(link)
  if (orphan !== undefined) dispose(orphan)
}

/** Takes `root` out of the graph, and then, depth first, whatever only it kept alive. */
export function dispose(root: GraphNode): void {
  const closing = [close(root)]

  while (closing.length > 0) {
    const node = closing[closing.length - 1]
    if (node.deps === undefined) {
      closing.pop()
      node.onDisposed()
    } else {
      const orphan = detach(node.deps)
      if (orphan !== undefined) closing.push(close(orphan))
    }
  }
}

function close(node: GraphNode): GraphNode {
  node.flags = (node.flags & RUNNING) | DISPOSED
  // Dormant dependents are not told, so they are put under suspicion.
  runtime.wroteAt = ++runtime.clock
  node.onClose()
  return node
}

function detach(link: Link): GraphNode | undefined {
  const { dep, sub } = link
  sub.onDetach(link)
  return unlink(link) ? dep.onUnwatched() : undefined
}

/** Takes the links from those dependents of a disposed node that `isMatch` accepts, and tells nobody. */
export function unlinkDependents(
  node: GraphNode,
  isMatch: (dependent: GraphNode) => boolean,
): void {
  for (const link of linksTo(node)) if (isMatch(link.sub)) unlink(link as Link)
}

/** Takes the links from the dependents of a disposed node, and has them run again. */
export function dismissDependents(node: GraphNode): void {
  recordWrite(node)
  for (const link of linksTo(node)) {
    unlink(link as Link)
    markDirty(link.sub)
  }
}

/** Makes a dormant node let go of its dependencies that are disposed, and run when next read. */
export function dropDisposed(reader: GraphNode): void {
  if (!(reader.flags & DORMANT)) return
  for (let link = reader.deps; link !== undefined; link = link.nextDep) {
    if (!(sourceOf(link).flags & DISPOSED)) continue
    unlink(link)
    reader.flags |= DIRTY
  }
}
