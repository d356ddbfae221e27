import type { Computation } from './Computation.js'
import { ensureFresh, read } from './evaluate.js'
import { AHEAD, STALE, SUBSTITUTES } from './flags.js'
import { deferFlush } from './flush.js'
import type { GraphNode } from './GraphNode.js'
import { track } from './links.js'
import { markDirty } from './mark.js'
import { isStatic, linksFrom } from './neighbours.js'
import { isSame, type Outcome } from './outcome.js'
import { runtime } from './runtime.js'

/** What a node is expected to give, or nothing if that is unknown. */
export type Foresee = (node: Computation) => Pick<Outcome, 'value'> | undefined

/**
 * Lets new nodes start from writes that are still to come. A node that has is ahead of the graph,
 * until those writes land or somebody who does not expect them looks it up.
 */
export class Outlook {
  private readonly ahead = new Set<Computation>()
  private foresee?: Foresee

  /** Whether a lookup comes from the callback of `during`, or from a first run that it has begun. */
  private get applies(): boolean {
    const { active, outlook } = runtime
    return outlook === this && (!active || (active.flags & SUBSTITUTES) !== 0)
  }

  during<T>(foresee: Foresee, callback: () => T): T {
    runtime.outlook = this
    this.foresee = foresee
    try {
      return callback()
    } finally {
      runtime.outlook = this.foresee = undefined
    }
  }

  /** The nodes that are ahead. The caller makes the writes, and calls `confirm` for each node. */
  take(): Computation[] {
    const nodes = [...this.ahead].filter(isAhead)
    for (const node of this.ahead) node.flags &= ~AHEAD
    this.ahead.clear()
    return nodes
  }

  onStart(node: GraphNode): void {
    if (!this.applies) return
    node.flags |= SUBSTITUTES
    node.substitute = (dep: Computation, label) => this.readFor(node as Computation, dep, label)
  }

  private readFor(node: Computation, dep: Computation, label: unknown): unknown {
    const foreseen = this.foresee!(dep)
    const differs = foreseen && (dep.failure || !isSame(foreseen.value, dep.value))
    if (differs || isAhead(dep)) {
      this.ahead.add(node)
      node.flags |= AHEAD
      node.onLookUp = () => this.applies || deferFlush(() => this.take().forEach(markDirty))
    }
    if (differs) {
      track(dep, node, label, foreseen.value)
      return foreseen.value
    }

    node.flags &= ~SUBSTITUTES
    try {
      return read(dep, node, label)
    } finally {
      node.flags |= SUBSTITUTES
    }
  }
}

/** Any later run reads the graph as it is. */
export function isAhead(node: Computation): boolean {
  return (node.flags & AHEAD) !== 0 && node.ranBeforeAt === 0
}

/** The writes that `node` started from have landed. It runs again only if they gave it something else. */
export function confirm(node: Computation): void {
  const links = linksFrom(node).filter(link => !isStatic(link))
  for (const { dep } of links) ensureFresh(dep as Computation)
  if (node.ranBeforeAt > 0) return
  if (links.every(({ dep, value }) => isSame((dep as Computation).value, value)))
    node.flags &= ~STALE
  else markDirty(node)
}
