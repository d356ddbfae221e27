import { haveDepsChanged } from '../../ecosystem/nodes/index.js'
import {
  hasDependencies,
  isDisposed,
  isDormant,
  isLazy,
  lastWriteAt,
  linksFrom,
  type Computation,
  type GraphNode,
} from '../../graph/index.js'
import { tries } from './giveWay.js'
import { getJournal } from './journal.js'
import { DERIVED, Moment } from './Moment.js'
import { addChanges, isWrite, UNKNOWN, type Change, type Changes, type Update } from './Update.js'

/** The graph as it would be without some updates. */
export class Past extends Moment {
  readonly kind = 'past'
  private readonly changes: Changes = new Map()
  /** The ids of the nodes that the updates destroyed, which others may have taken since. */
  private readonly replaced = new Set<string>()
  private readonly overtaken = new Map<GraphNode, boolean>()
  private readonly omitted: Set<Update>
  private readonly since: number

  /** `updates` are in order, and there is at least one. */
  constructor(readonly updates: readonly Update[]) {
    super()
    this.omitted = new Set(updates)
    this.since = updates[0].at
    for (const { changes } of updates) addChanges(this.changes, changes)
    for (const [node, change] of this.changes) {
      if (isWrite(change) && isDisposed(node)) this.replaced.add(node.id)
    }
  }

  omits(update: Update): boolean {
    return this.omitted.has(update)
  }

  protected recall(node: Computation): unknown {
    if (this.replaced.has(node.id)) return UNKNOWN
    const undone = this.undoneChangeOf(node)
    const { changedAt, value } = undone ?? node

    if (!hasDependencies(node)) return value
    // A lazy node may have slept through a value, and come back to the one that it had.
    const mayHaveSlept = isLazy(node) && !undone && (isDormant(node) || node.ranAt > this.since)
    if (changedAt <= this.since && !mayHaveSlept && !this.isOvertaken(node)) return value
    // Its dependencies cannot tell what its own state was.
    return undone && isWrite(undone) ? UNKNOWN : DERIVED
  }

  protected override derive(node: Computation): unknown {
    const value = super.derive(node)
    return value === UNKNOWN && tries.dormant ? tries.dormant.resultOf(node, this) : value
  }

  /** What the updates did to `node`, unless a later write has replaced that. */
  private undoneChangeOf(node: GraphNode): Change | undefined {
    const change = this.changes.get(node)
    return change && node.writtenAt <= change.writtenAtAfter ? change : undefined
  }

  /** Whether a later write, which counts, has reached `node`. No value that it had is then right. */
  private isOvertaken(node: GraphNode): boolean {
    let isOvertaken = this.overtaken.get(node)
    if (isOvertaken === undefined) {
      isOvertaken =
        (this.undoneChangeOf(node) ?? node).writtenAt > this.since ||
        linksFrom(node).some(({ dep }) => this.isOvertaken(dep))
      this.overtaken.set(node, isOvertaken)
    }
    return isOvertaken
  }
}

/** Many readers ask for the same moment in a row, and should share what it has worked out. */
let last: { past: Past; updates: readonly Update[]; wroteAt: number } | undefined

/** The graph without `updates`, or nothing if that is the present. */
export function without(updates: readonly Update[]): Past | undefined {
  if (updates.length === 0) return undefined
  if (last === undefined) void Promise.resolve().then(() => (last = undefined))

  const wroteAt = lastWriteAt()
  const known = last?.wroteAt === wroteAt ? last.updates : undefined
  const isSame = known === updates || !haveDepsChanged(known as unknown[], updates as unknown[])
  if (known !== updates) last = { past: isSame ? last!.past : new Past(updates), updates, wroteAt }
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
  return without(omitted.sort((a, b) => a.at - b.at))
}
