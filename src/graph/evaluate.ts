import type { Computation } from './Computation.js'
import { cycleError } from './cycleError.js'
import { drop } from './dispose.js'
import {
  DIRTY,
  DISPOSED,
  DORMANT,
  FAILED,
  FAULTY,
  KEEPS_DEPS,
  LAZY,
  PENDING,
  RECURSED,
  REMEMBERS,
  RUNNING,
  STALE,
  SUBSTITUTES,
} from './flags.js'
import { deferError, deferFlush, flushSoon } from './flush.js'
import type { GraphNode } from './GraphNode.js'
import type { Lazy } from './lazy.js'
import { nextLink, track, unlink, type Link } from './links.js'
import type { Dependency } from './neighbours.js'
import { runtime } from './runtime.js'
import { assertStackRoom } from './stack.js'

/** A node with none of these flags is up to date. */
const UNSURE = STALE | RUNNING | DORMANT

/** The way back up from a dependency that is being refreshed. */
interface Descent {
  readonly link: Link
  readonly above: Descent | undefined
}

/** Returns `node`'s current value, as a dependency of the running `reader`. */
export function read<Value>(node: Computation<Value>, reader: GraphNode, label?: unknown): Value {
  if (reader.flags & SUBSTITUTES) return reader.substitute!(node as never, label) as Value
  if (node.flags & UNSURE && needsRefresh(node)) pull(node, reader)
  track(node, reader, label, node.value)
  if (node.flags & (FAILED | FAULTY)) {
    reader.flags |= node.flags & FAULTY
    if (node.flags & FAILED) throw node.failure!.error
  }
  return node.value
}

/** `read`, along the link that `expectedLink` has given, with the usual case written out. */
export function readExpected(expected: Dependency, reader: GraphNode): unknown {
  const link = expected as Link
  const node = link.dep as Computation
  if (
    node.flags & (UNSURE | FAILED | FAULTY) ||
    !(reader.flags & REMEMBERS) ||
    node.readIn === reader.ranAt
  )
    return read(node, reader)

  node.readIn = reader.ranAt
  reader.depsTail = link
  link.oldValue = link.value
  return (link.value = node.value)
}

/**
 * Brings `node` up to date for a read that makes no link. Such a read may close a cycle, and then
 * it finds the value so far.
 */
export function ensureFresh(node: Computation): void {
  if (node.flags & UNSURE && !(node.flags & RUNNING) && needsRefresh(node)) {
    deferFlush(() => refreshNested(node))
  }
}

/**
 * Brings `root` up to date, dependencies first, in a loop so that chains may have any length.
 * Gives up and returns false on meeting a node that is running. Errors are deferred.
 */
export function refresh(root: Computation): boolean {
  const startedAt = runtime.clock
  let node = root
  let link = root.deps
  let descent: Descent | undefined

  for (;;) {
    link = node.flags & LAZY ? findStaleUntilChange(node as Lazy, link) : findStale(link)

    if (link !== undefined) {
      if (link.dep.flags & RUNNING) return false
      descent = { link, above: descent }
      node = link.dep as Computation
      link = node.deps
      continue
    }

    if ((node.flags & (DIRTY | DISPOSED)) === DIRTY) {
      try {
        run(node)
      } catch (error) {
        deferError(error)
      }
    } else {
      node.flags &= ~STALE
    }
    if (runtime.wroteAt > startedAt) recheck(node)

    if (descent === undefined) return true
    node = descent.link.sub as Computation
    if (node.flags & LAZY) noticeChange(node as Lazy, descent.link)
    // The dependency may have read, and so refreshed, the node that was waiting for it.
    link = node.flags & STALE ? descent.link.nextDep : undefined
    descent = descent.above
  }
}

/** Runs `node` now, and makes what it reads its dependencies. The caller defers the flush. */
export function run(node: Computation): void {
  const outer = enterRun(node)
  let hasThrown = true
  try {
    node.compute()
    hasThrown = false
  } finally {
    leaveRun(node, outer, hasThrown)
  }
}

/** Makes `node` the one that reads attach to, and returns the one that was. */
export function enterRun(node: Computation): GraphNode | undefined {
  node.depsTail = undefined
  node.ranBeforeAt = node.ranAt
  node.ranAt = ++runtime.clock
  return reenterRun(node)
}

/** Like `enterRun`, but goes on with the latest run, as a generator does after a `yield`. */
export function reenterRun(node: Computation): GraphNode | undefined {
  const outer = runtime.active
  runtime.active = node
  node.flags = (node.flags & ~STALE) | RUNNING
  return outer
}

export function leaveRun(
  node: Computation,
  outer: GraphNode | undefined,
  hasThrown: boolean,
): void {
  const flags = (node.flags &= ~(RUNNING | RECURSED))
  runtime.active = outer

  if (flags & DISPOSED || nextLink(node) !== undefined || runtime.wroteAt > node.ranAt) {
    tidyUp(node, hasThrown)
  }
}

/** What few runs need. It is kept out of `leaveRun`, so that the engine can inline that. */
function tidyUp(node: Computation, hasThrown: boolean): void {
  const { flags } = node
  if (flags & DISPOSED) node.depsTail = undefined
  dropUnread(node, !(flags & DISPOSED) && (hasThrown || (flags & KEEPS_DEPS) !== 0))
  if (runtime.wroteAt > node.ranAt) recheck(node)
}

/** Drops the links that the latest run did not read, or only those that it has made anew. */
export function dropUnread(node: GraphNode, onlyReplaced: boolean): void {
  if (onlyReplaced) {
    for (let link = nextLink(node); link !== undefined; link = link.nextDep) {
      if (mergeIntoNewLink(link)) unlink(link)
    }
    return
  }

  // A cleanup can remove any link, so each step starts again from the last one read.
  for (let link = nextLink(node); link !== undefined; link = nextLink(node)) {
    mergeIntoNewLink(link)
    drop(link)
  }
}

/** Reading in a new order makes a second link to one dependency. That one takes the first's place. */
function mergeIntoNewLink(old: Link): boolean {
  const { dep, sub } = old

  for (let link = dep.subsTail; link && link.version > sub.ranAt; link = link.prevSub) {
    if (link.sub === sub && link !== old) {
      link.version = old.version
      link.oldValue = old.value
      if (link.label !== old.label) link.label = old.label
      return true
    }
  }
  return false
}

function pull(node: Computation, reader: GraphNode): void {
  if (node.flags & RUNNING) throw cycleError(node, reader)
  if (!runtime.isFlushDue && !(node.flags & LAZY)) flushSoon()

  runtime.readers.push(reader)
  try {
    // A lazy node that has to run needs no walk, and its first runs nest, so each frame counts.
    if ((node.flags & (LAZY | DIRTY)) === (LAZY | DIRTY) || !refresh(node)) {
      // If the walk gave up, `node` last depended on something that is running now. Only running
      // it can tell whether it still does.
      assertStackRoom(node, reader)
      run(node)
    }
  } catch (error) {
    // The error is the reader's, and `node` gets another turn after that.
    node.flags |= DIRTY
    throw error
  } finally {
    runtime.readers.pop()
  }
}

function refreshNested(node: Computation): void {
  runtime.readers.push(runtime.active)
  try {
    refresh(node)
  } finally {
    runtime.readers.pop()
  }
}

/** A write made during a refresh may have outdated a dependency that had been dealt with. */
function recheck(node: GraphNode): void {
  if (findStale(node.deps) !== undefined) node.flags |= PENDING
}

/** Nothing marks a dormant node, so after any write it is under suspicion until it is checked. */
function needsRefresh(node: GraphNode): boolean {
  if (node.flags & DORMANT && node.deps && (node as Lazy).checkedAt < runtime.wroteAt) {
    ;(node as Lazy).checkedAt = runtime.clock
    node.flags |= PENDING
  }
  return (node.flags & (STALE | RUNNING)) !== 0
}

/** The first link, from `link` on, whose dependency is not up to date. */
export function findStale(link: Link | undefined): Link | undefined {
  while (link !== undefined && !(link.dep.flags & (STALE | RUNNING))) link = link.nextDep
  return link
}

/** Past its first changed dependency, a lazy node may not read the others again. */
function findStaleUntilChange(node: Lazy, link: Link | undefined): Link | undefined {
  for (; link !== undefined && !(node.flags & DIRTY); link = link.nextDep) {
    if (link.dep.flags & UNSURE && needsRefresh(link.dep)) return link
    noticeChange(node, link)
  }
  return undefined
}

function noticeChange(node: Lazy, { dep }: Link): void {
  if (outdates(dep, node)) node.flags |= DIRTY
}

/** A dormant reader holds nothing, so what it has read may be gone even before its run ends. */
export function outdates(dep: GraphNode, node: Lazy): boolean {
  return dep.changedAt > node.finishedAt || (dep.flags & DISPOSED) !== 0
}
