import { linksFrom, tick, unreadLinksFrom, type Dependency } from '../../graph/index.js'
import { labelOf } from './edges.js'
import type { EvaluationReason, EvaluationSourceType } from './EvaluationReason.js'
import { extrasOf, type Note } from './Extras.js'
import type { KeyedNode } from './KeyedNode.js'

// A dependency's change of state allocates nothing: its reason is worked out from the clock and the
// link when someone asks. Only the rarer causes are written down as they happen.

/** What a reason needs of its source. A standalone atom has no `sourceType`. */
type Source = Pick<KeyedNode, 'id' | 'sourceType'>

/** What a dropped link knew of a change. It has no node in it, since that may be destroyed. */
class DroppedChange implements Note, Source {
  readonly at: number
  readonly id: string
  readonly sourceType: EvaluationSourceType
  private readonly operation: string
  private readonly newState: unknown
  private readonly oldState: unknown
  private readonly reasons: EvaluationReason[] | undefined

  constructor(
    link: Dependency,
    readonly next: Note | undefined,
  ) {
    const source = link.dep as KeyedNode
    this.at = source.changedAt
    this.id = source.id
    this.sourceType = source.sourceType
    this.operation = labelOf(link).operation
    this.newState = source.value
    this.oldState = link.value
    this.reasons = source.isChangeExplained ? latestReasons(source) : undefined
  }

  toReason(): EvaluationReason {
    const reason = stateReason(this, this.operation, this.newState, this.oldState)
    return this.reasons ? { ...reason, reasons: this.reasons } : reason
  }
}

/** Reasons by the time of their cause, which is unique to each. */
type Timed = Map<number, EvaluationReason>

/** Reasons whose source has reasons of its own, which are still to be filled in. */
type Unexplained = [EvaluationReason, KeyedNode][]

/** Writes down a cause of `node`'s next run. */
export function note(node: KeyedNode, reason: EvaluationReason): void {
  const extras = extrasOf(node)
  extras.nextNotes = { at: tick(), next: extras.nextNotes, toReason: () => reason }
}

/** `node` is dropping `link`, which may be the only evidence of a reason for its latest run. */
export function keepEvidence(node: KeyedNode, link: Dependency): void {
  if (hasChanged(link, node.ranBeforeAt, node.ranAt) && node.extras?.reasons === undefined) {
    node.dropped = new DroppedChange(link, node.dropped)
  }
}

/** The reasons for `node`'s latest run, finished or not. */
export function latestReasons(node: KeyedNode): EvaluationReason[] {
  const unexplained: Unexplained = []
  return explain(latestReasonsOf(node, unexplained), unexplained)
}

/** The reasons so far for `node`'s next run. */
export function pendingReasons(node: KeyedNode): EvaluationReason[] {
  const unexplained: Unexplained = []
  const changes = findChanges(node, node.ranAt, Infinity, 0, unexplained)
  return explain(inOrder(changes, node.extras?.nextNotes), unexplained)
}

/** The reason that a change of `source` gives a dependent. */
export function stateReason(
  source: Source,
  operation: string,
  newState: unknown,
  oldState: unknown,
): EvaluationReason {
  const { id, sourceType = 'External' } = source
  return {
    newState,
    oldState,
    operation,
    reasons: [],
    sourceId: id,
    sourceType,
    type: 'state changed',
  }
}

function latestReasonsOf(node: KeyedNode, unexplained: Unexplained): EvaluationReason[] {
  const extras = extrasOf(node)
  if (extras.reasons !== undefined) return extras.reasons

  const readCount = linksFrom(node).length - unreadLinksFrom(node).length
  const changes = findChanges(node, node.ranBeforeAt, node.ranAt, readCount, unexplained)
  return (extras.reasons = inOrder(changes, extras.notes, node.dropped))
}

/**
 * The changes that `node`'s dependencies made between two times.
 * The first `readCount` links have been read since, and have the earlier state as their old value.
 */
function findChanges(
  node: KeyedNode,
  from: number,
  to: number,
  readCount: number,
  unexplained: Unexplained,
): Timed {
  const changes: Timed = new Map()

  linksFrom(node).forEach((link, position) => {
    const source = link.dep as KeyedNode
    const at = source.changedAt
    if (!hasChanged(link, from, to) || changes.has(at)) return

    const oldState = position < readCount ? link.oldValue : link.value
    const reason = stateReason(source, labelOf(link).operation, source.value, oldState)
    changes.set(at, reason)
    if (source.isChangeExplained) unexplained.push([reason, source])
  })
  return changes
}

function hasChanged(
  { dep: { changedAt }, version }: Dependency,
  from: number,
  to: number,
): boolean {
  return changedAt > from && changedAt < to && changedAt >= version
}

function inOrder(reasons: Timed, ...lists: (Note | undefined)[]): EvaluationReason[] {
  for (const first of lists) {
    for (let each = first; each !== undefined; each = each.next) {
      if (!reasons.has(each.at)) reasons.set(each.at, each.toReason())
    }
  }
  return [...reasons].sort(([a], [b]) => a - b).map(([, reason]) => reason)
}

/** Fills in nested reasons from a work list, since they nest as deep as a chain is long. */
function explain(reasons: EvaluationReason[], unexplained: Unexplained): EvaluationReason[] {
  for (const [reason, source] of unexplained) reason.reasons = latestReasonsOf(source, unexplained)
  return reasons
}
