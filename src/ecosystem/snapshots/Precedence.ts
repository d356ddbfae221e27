import { isRunning, isSame, lastWriteAt, type GraphNode } from '../../graph/index.js'
import { inputsOf, isInstance, sharersOf, type AnyAtomInstance } from '../atoms/index.js'
import type { Container, KeyedNode } from '../nodes/index.js'
import { clientState } from './clientState.js'
import { stateOf, type Entries, type Timing } from './entries.js'

/** Decides between a snapshot's entry and what the browser has. */
export class Precedence {
  /** The snapshot that a node's state comes from, for as long as its `writtenAt` stays the same. */
  private readonly origins = new WeakMap<GraphNode, Timing & { writtenAt: number }>()
  /** Nodes with nothing newer than `timing` upstream, true until the write after `asOf`. */
  private cleared?: { asOf: number; nodes: WeakSet<GraphNode>; timing: Timing }

  constructor(private readonly container: Container) {}

  /** Whether the browser has state that would have updated `instance` since its entry came. */
  isOutdated(instance: AnyAtomInstance, entries: Entries): boolean {
    if (instance.extras?.isLocal?.()) return true
    const { timing } = entries.get(instance.id)!
    const clientOwned = clientState.find(this.container)
    if (this.cleared?.asOf !== lastWriteAt() || this.cleared.timing !== timing) {
      this.cleared = { asOf: lastWriteAt(), nodes: new WeakSet(), timing }
    }

    const isNewer = (node: GraphNode): boolean =>
      clientOwned?.has(node) ||
      (this.isWrittenAfter(node, timing) && !isOutdoneAnswer(node, entries))
    return someUpstream(instance, isNewer, timing.at, this.cleared.nodes)
  }

  /** Calls `write`, which gives `instance` the state of a snapshot. */
  record(instance: AnyAtomInstance, timing: Timing, write: () => void): void {
    const before = lastWriteAt()
    write()
    for (const node of [instance, ...sharersOf(instance)]) {
      const { writtenAt } = node
      // A new instance may start from a snapshot that has yet to be shown.
      const shownAt = Math.min(timing.shownAt, writtenAt)
      if (writtenAt > before) this.origins.set(node, { ...timing, shownAt, writtenAt })
    }
    if (this.cleared?.asOf === before && this.cleared.timing === timing)
      this.cleared.asOf = lastWriteAt()
  }

  private isWrittenAfter(node: GraphNode, { at, shownAt }: Timing): boolean {
    const origin = this.origins.get(node)
    if (origin?.writtenAt !== node.writtenAt) return node.writtenAt > at
    return origin.shownAt > (origin.isPage ? shownAt : at)
  }
}

/** Whether `node` holds the answer to a request from before the `entries`, or whose inputs they change. */
function isOutdoneAnswer(node: GraphNode, entries: Entries): boolean {
  const { askedAt, writtenAt } = (node as KeyedNode).extras?.response ?? {}
  if (writtenAt === node.writtenAt && askedAt! < (entries.get(node.id)?.timing.at ?? 0)) return true

  const changes = (input: GraphNode): boolean => {
    const entry = input !== node && isInstance(input) && entries.get(input.id)
    return !!entry && entry.value.raw !== undefined && !isSame(stateOf(input, entry), input.value)
  }
  return isInstance(node) && !!node.promiseWatch && someUpstream(node, changes, Infinity)
}

/** Whether `root`, or anything that it rests on since `time`, passes `test`. If not, all are `cleared`. */
function someUpstream(
  root: GraphNode,
  test: (node: GraphNode) => boolean,
  time: number,
  cleared = new WeakSet<GraphNode>(),
): boolean {
  const upstream = new Set([root])
  for (const node of upstream) {
    if (test(node)) return true
    for (const input of inputsOf(node, time)) if (!cleared.has(input)) upstream.add(input)
  }
  // One that is running has more to read.
  for (const node of upstream) if (!isRunning(node)) cleared.add(node)
  return false
}
