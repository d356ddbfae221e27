import { lendersOf, storeOf, witnessesSince } from '../../ecosystem/atoms/index.js'
import { haveDepsChanged } from '../../ecosystem/nodes/index.js'
import {
  hasDependencies,
  isDisposed,
  isLazy,
  isSame,
  lastWriteAt,
  linksFrom,
  UNKNOWN,
  walk,
  type Computation,
  type GraphNode,
} from '../../graph/index.js'
import { Delta, isWrite, type Change } from './Delta.js'
import { getJournal } from './journal.js'
import { DERIVED, Moment } from './Moment.js'
import { hasHistory, type Rerun } from './rerunFactory.js'
import type { Update } from './Update.js'

/** The graph as it would be without some updates. */
export class Past extends Moment {
  readonly kind = 'past'
  private readonly delta = new Delta()
  /** The ids of the nodes that the updates destroyed, which others may have taken since. */
  private readonly replaced = new Set<string>()
  private readonly overtaken = new Map<GraphNode, boolean>()
  private readonly omitted: Set<Update>
  private readonly since: number

  /** `updates` are in order, and there is at least one. */
  constructor(
    readonly updates: readonly Update[],
    /** Whether React has yet to begin on the last, which may have come in the middle of this render. */
    readonly isRecent: boolean,
  ) {
    super()
    this.omitted = new Set(updates)
    this.since = updates[0].at
    for (const update of updates) this.delta.append(update)
    for (const [node, change] of this.delta.changes)
      if (isWrite(change) && isDisposed(node)) this.replaced.add(node.id)

    // A later write would have gone down the links that the updates have dropped, too.
    const { dropped } = this.delta
    const reached = new Set<GraphNode>()
    for (const root of dropped.keys()) {
      if (isDisposed(root) || !this.hasLaterWrite(root)) continue
      walk(root, reached, node => [...(dropped.get(node) ?? [])])
    }
    for (const node of reached) this.overtaken.set(node, true)
  }

  omits(update: Update): boolean {
    return this.omitted.has(update)
  }

  protected recall(node: Computation): unknown {
    if (this.replaced.has(node.id)) return UNKNOWN
    const undone = this.undoneChangeOf(node)
    const { changedAt, value } = undone ?? node

    // It may be newer than a change to the state that it shares.
    if (changedAt > this.since) {
      for (const lender of lendersOf(node)) {
        if (isSame(this.valueOf(lender), lender.value)) continue
        return storeOf(lender) === storeOf(node) ? this.valueOf(lender) : UNKNOWN
      }
      if (witnessesSince(node, this.since).some(each => this.delta.changes.has(each)))
        return UNKNOWN
    }

    if (!hasDependencies(node)) return value
    // A lazy node may have slept through a value, and come back to the one that it had.
    const mayHaveSlept = isLazy(node) && !undone
    if (changedAt <= this.since && !mayHaveSlept && !this.isOvertaken(node)) return value
    // Its dependencies cannot tell what its own state was.
    return undone && isWrite(undone) ? UNKNOWN : DERIVED
  }

  /** An atom with no history would have come to the same by starting from this moment's inputs. */
  protected override rerunOf(node: Computation): Rerun {
    const renderedSince = Math.min(this.since, getJournal().committedAt)
    return this.isRecent && !hasHistory(node, renderedSince) ? 'first' : 'past'
  }

  /** What the updates did to `node`, unless a later write has replaced that. */
  private undoneChangeOf(node: GraphNode): Change | undefined {
    const change = this.delta.changes.get(node)
    return change && node.writtenAt <= change.writtenAtAfter ? change : undefined
  }

  private hasLaterWrite(node: GraphNode): boolean {
    return (this.undoneChangeOf(node) ?? node).writtenAt > this.since
  }

  /** Whether a later write, which counts, has reached `node`. No value that it had is then right. */
  private isOvertaken(node: GraphNode): boolean {
    let isOvertaken = this.overtaken.get(node)
    if (isOvertaken === undefined) {
      isOvertaken =
        this.hasLaterWrite(node) || linksFrom(node).some(({ dep }) => this.isOvertaken(dep))
      this.overtaken.set(node, isOvertaken)
    }
    return isOvertaken
  }
}

/** Many readers ask for the same moment in a row, and should share what it has worked out. */
let last: { past: Past; updates: readonly Update[]; wroteAt: number } | undefined

/** The graph without `updates`, or nothing if that is the present. */
export function without(updates: readonly Update[], isRecent = false): Past | undefined {
  if (updates.length === 0) return undefined
  if (last === undefined) void Promise.resolve().then(() => (last = undefined))

  const wroteAt = lastWriteAt()
  const known =
    last?.wroteAt === wroteAt && last.past.isRecent === isRecent ? last.updates : undefined
  if (known !== updates) {
    const isNew = haveDepsChanged(known as unknown[], updates as unknown[])
    last = { past: isNew ? new Past(updates, isRecent) : last!.past, updates, wroteAt }
  }
  return last!.past
}

/** The graph without what a render of `moment` leaves out after `time`, which includes the `missed`. */
export function pastAfter(
  time: number,
  moment: Moment | undefined,
  missed: Update[] = [],
): Past | undefined {
  const known = moment instanceof Past ? moment : undefined
  if (missed.length === 0 && (known?.updates.at(-1)!.at ?? 0) < time) return undefined
  if (known && known.updates[0].at > time && missed.every(update => known.omits(update)))
    return known

  // With no provider to tell, a render that has missed one update is taken to miss all that are newer.
  const others = known?.updates ?? getJournal().updates.filter(update => update.isPending)
  const omitted = [...new Set([...others, ...missed])].filter(
    ({ at, isHurried }) => at > time && !isHurried,
  )
  return without(
    omitted.sort((a, b) => a.at - b.at),
    known?.isRecent,
  )
}
