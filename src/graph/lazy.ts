import type { Computation } from './Computation.js'
import { dispose } from './dispose.js'
import { outdates } from './evaluate.js'
import {
  DIRTY,
  DORMANT,
  FAILED,
  LAZY,
  LISTENED,
  PENDING,
  RUNNING,
  STALE,
  WATCHING,
} from './flags.js'
import { enqueue, hasQueuedWork } from './flush.js'
import type { GraphNode } from './GraphNode.js'
import { connect, disconnect, type Link } from './links.js'
import { markRecomputed } from './mark.js'
import { isSame } from './outcome.js'
import { MOUNT_EFFECTS } from './phases.js'
import { runtime } from './runtime.js'

/** A lazy computation. It calls `wake` when watched, and `sleep` when unwatched. */
export interface Lazy<Value = unknown> extends Computation<Value> {
  /** The clock when its latest run ended. A dependency that has changed since outdates it. */
  finishedAt: number
  /** The clock when it was last checked, while dormant. */
  checkedAt: number
  /** It has woken, after its dependencies. */
  onWake?(): void
  /** It is going dormant, before its dependencies. */
  onSleep?(): void
  /** While it was running, `reader` read it and failed. */
  onCycle?(reader: GraphNode): void
}

/** Ends a run with a value. Returns whether that is a change. */
export function succeed<Value>(node: Lazy<Value>, value: Value): boolean {
  const { value: oldValue } = node
  const isChange = node.failure !== undefined || !isSame(value, oldValue)
  node.value = value
  node.failure = undefined
  node.flags &= ~FAILED
  return finish(node, isChange, oldValue)
}

/** Ends a run with an error. Returns whether that is a change. */
export function fail(node: Lazy, error: unknown): boolean {
  const isChange = node.failure === undefined || !Object.is(error, node.failure.error)
  if (isChange) node.failure = { error }
  node.flags |= FAILED
  return finish(node, isChange, node.value)
}

/** Connects `root`, and each dormant node above it, to its dependencies. */
export function wake(root: Lazy): void {
  const path: Link[] = []
  let node = root
  let link = root.deps

  for (;;) {
    if (link === undefined) {
      node.flags &= ~DORMANT
      node.onWake?.()
      link = path.pop()
      if (link === undefined) return
      node = link.sub as Lazy
    } else if (connect(link)) {
      if (link.dep.flags & DORMANT) {
        path.push(link)
        node = link.dep as Lazy
        link = node.deps
        continue
      }
      link.dep.onWatched()
    }

    // From now on it is marked, so it has to start with the marks that it has missed.
    if (!(node.flags & RUNNING)) {
      if (outdates(link.dep, node)) node.flags |= DIRTY
      else if (link.dep.flags & STALE) node.flags |= PENDING
    }
    link = link.nextDep
  }
}

/** Disconnects `root`, and what only it watched, last read first. The caller defers the flush. */
export function sleep(root: Lazy): void {
  const links: Link[] = []

  for (let node: GraphNode | undefined = root; node !== undefined;) {
    if (node.flags & LAZY) {
      node.flags = (node.flags & ~(LISTENED | WATCHING)) | DORMANT
      ;(node as Lazy).checkedAt = 0
      ;(node as Lazy).onSleep?.()
      for (let link = node.deps; link !== undefined; link = link.nextDep) links.push(link)
    } else if (node !== root) {
      releaseAfterCleanups(node)
    }

    node = undefined
    while (node === undefined && links.length > 0) {
      const link = links.pop()!
      link.dep.onDormantReader?.(link.sub)
      if (disconnect(link)) node = link.dep
    }
  }
}

/** The cleanups of what has just gone dormant are queued, and may still need `node`. */
function releaseAfterCleanups(node: GraphNode): void {
  const perform = (): void => {
    const orphan = node.onUnwatched()
    if (orphan !== undefined) dispose(orphan)
  }
  if (hasQueuedWork(MOUNT_EFFECTS))
    enqueue(MOUNT_EFFECTS, { subject: node.id, perform, abandon() {} })
  else perform()
}

function finish(node: Lazy, isChange: boolean, oldValue: unknown): boolean {
  if (isChange && runtime.readers.length > 0 && runtime.wroteAt > node.readIn)
    outdateEarlyReaders(node)
  if (isChange || node.changedAt === 0) markRecomputed(node, oldValue)
  node.finishedAt = runtime.clock
  return isChange
}

/** It has changed after a run that is still going had read it, and no mark reaches such a run. */
function outdateEarlyReaders({ readIn }: Lazy): void {
  for (const reader of runtime.readers) {
    if (reader === undefined || !(reader.flags & RUNNING)) continue
    if (reader.ranAt > readIn) return
    reader.flags |= DIRTY
  }
}
