import { DISPOSED, RUNNING } from './flags.js'
import type { GraphNode } from './GraphNode.js'
import { unlink, type Link } from './links.js'
import { runtime } from './runtime.js'

// Both functions run users' cleanups, whose errors are deferred, so the caller holds the flush.

/** Drops a dependency, and disposes of whatever only that link kept alive. */
export function drop(link: Link): void {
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
