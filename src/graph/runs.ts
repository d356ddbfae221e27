import type { Computation } from './Computation.js'
import { dropUnread, enterRun, leaveRun, reenterRun, run } from './evaluate.js'
import { KEEPS_DEPS, LAZY, WATCHING } from './flags.js'
import { deferFlush } from './flush.js'
import type { Lazy } from './lazy.js'
import { nextLink } from './links.js'
import { runtime } from './runtime.js'

// Runs that do not go from start to end in one call, or whose dependencies are not final.

/** Starts the running `node`'s run over, as if it had read nothing. */
export function restartRun(node: Computation): void {
  enterRun(node)
}

/**
 * Goes on with the latest run of `node`, as a generator does after a `yield`. The caller defers the
 * flush.
 */
export function continueRun<T>(node: Computation, proceed: () => T): T {
  const outer = reenterRun(node)
  try {
    return proceed()
  } finally {
    if (node.flags & LAZY) (node as Lazy).finishedAt = runtime.clock
    leaveRun(node, outer, false)
    if (node.flags & WATCHING) node.rearm()
  }
}

/** Has the running `node` keep all that its last run read, as if it had read that again. */
export function repeatReads(node: Computation): void {
  for (let link = nextLink(node); link !== undefined; link = link.nextDep) {
    link.dep.readIn = node.ranAt
    link.oldValue = link.value
    link.value = (link.dep as Computation).value
    node.depsTail = link
  }
}

/** Runs an eager node, which keeps the dependencies that it no longer reads until `commitRun`. */
export function runTentatively(node: Computation): void {
  node.flags |= KEEPS_DEPS
  run(node)
  if (node.flags & WATCHING) node.rearm()
}

export function isTentative(node: Computation): boolean {
  return (node.flags & KEEPS_DEPS) !== 0
}

export function commitRun(node: Computation): void {
  node.flags &= ~KEEPS_DEPS
  deferFlush(() => dropUnread(node, false))
}
