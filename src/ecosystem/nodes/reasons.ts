import { linksFrom, tick, unreadLinksFrom, type Dependency } from '../../graph/index.js'
import { labelOf } from './edges.js'
import type { EvaluationReason } from './EvaluationReason.js'
import { extrasOf, type Note } from './Extras.js'
import type { KeyedNode } from './KeyedNode.js'

// A dependency's change of state allocates nothing: its reason is worked out from the clock and the
// link when someone asks. Only the rarer causes are written down as they happen.

/** What a reason needs of its source. A standalone atom has no `sourceType`. */
type Source = Pick<KeyedNode, 'id' | 'sourceType'>

/** What a dropped link knew of a change. It has no node in it, since that may be destroyed. */
export interface DroppedChange extends Source {
  readonly at: number
  readonly operation: string
  readonly newState: unknown
  readonly oldState: unknown
  readonly reasons: EvaluationReason[] | undefined
  readonly next: DroppedChange | undefined
}

/** Reasons whose source has reasons of its own, which are still to be filled in. */
type Unexplained = [EvaluationReason, KeyedNode][]

/** Writes down a cause of `node`'s next run. */
export function note(node: KeyedNode, reason: EvaluationReason): void {
  const extras = extrasOf(node)
  const entry = { at: tick(), reason }
  if (extras.nextNotes === undefined) extras.nextNotes = [entry]
  else extras.nextNotes.push(entry)
}

/** `node` is dropping `link`, which may be the only evidence of a reason for its latest run. */
export function keepEvidence(node: KeyedNode, link: Dependency): void {
  const source = link.dep as KeyedNode
  if (!hasChanged(link, node.ranBeforeAt, node.ranAt) || node.extras?.reasons !== undefined) return

  node.dropped = {
    at: source.changedAt,
    id: source.id,
    sourceType: source.sourceType,
    operation: labelOf(link).operation,
    newState: source.value,
    oldState: link.value,
    reasons: source.isChangeExplained ? latestReasons(source) : undefined,
    next: node.dropped,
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
  return explain(inOrder(node.extras?.nextNotes, changes), unexplained)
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
  for (let change = node.dropped; change !== undefined; change = change.next) {
    if (changes.has(change.at)) continue
    const reason = stateReason(change, change.operation, change.newState, change.oldState)
    reason.reasons = change.reasons ?? []
    changes.set(change.at, { at: change.at, reason })
  }
  return (extras.reasons = inOrder(extras.notes, changes))
}

/**
 * The changes that `node`'s dependencies made between two times, by time, which is unique to each.
 * The first `readCount` links have been read since, and have the earlier state as their old value.
 */
function findChanges(
  node: KeyedNode,
  from: number,
  to: number,
  readCount: number,
  unexplained: Unexplained,
): Map<number, Note> {
  const changes = new Map<number, Note>()

  linksFrom(node).forEach((link, position) => {
    const source = link.dep as KeyedNode
    const at = source.changedAt
    if (!hasChanged(link, from, to) || changes.has(at)) return

    const oldState = position < readCount ? link.oldValue : link.value
    const reason = stateReason(source, labelOf(link).operation, source.value, oldState)
    changes.set(at, { at, reason })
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

function inOrder(notes: Note[] = [], changes: Map<number, Note>): EvaluationReason[] {
  return [...notes, ...changes.values()].sort((a, b) => a.at - b.at).map(({ reason }) => reason)
}

/** Fills in nested reasons from a work list, since they nest as deep as a chain is long. */
function explain(reasons: EvaluationReason[], unexplained: Unexplained): EvaluationReason[] {
  for (const [reason, source] of unexplained) reason.reasons = latestReasonsOf(source, unexplained)
  return reasons
}
