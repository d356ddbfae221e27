import type { Link } from '../graph/links.js'
import { runtime } from '../graph/runtime.js'
import { labelOf } from './edges.js'
import type { KeyedNode } from './KeyedNode.js'
import type { EvaluationReason } from './types/graph.js'

// A dependency's change of state allocates nothing: its reason is worked out from the clock when
// someone asks. Only the rarer causes are written down as they happen.

interface Note {
  readonly at: number
  readonly reason: EvaluationReason
}

/** Reasons whose source has reasons of its own, which are still to be filled in. */
type Unexplained = [EvaluationReason, KeyedNode][]

/** What a node remembers about why it runs. */
export class Journal {
  /** The causes of its next run, and of its latest one. */
  nextNotes: Note[] | undefined = undefined
  notes: Note[] | undefined = undefined
  /** The reasons for its latest run, as far as they were worked out. */
  reasons: EvaluationReason[] | undefined = undefined
  /** While it runs, those for the run before. */
  earlierReasons: EvaluationReason[] | undefined = undefined
  /** Whoever has asked once will ask again, perhaps after the evidence has gone. */
  isWanted = false

  /** `node` has begun a new run. */
  turn(node: KeyedNode): void {
    this.notes = this.nextNotes
    this.earlierReasons = this.reasons
    this.nextNotes = this.reasons = undefined
    if (this.isWanted) latestReasons(node)
  }

  endRun(): void {
    this.earlierReasons = undefined
  }
}

export function journalOf(node: KeyedNode): Journal {
  return (node.journal ??= new Journal())
}

/** Writes down a cause of `node`'s next run. */
export function note(node: KeyedNode, reason: EvaluationReason): void {
  const journal = journalOf(node)
  const entry = { at: ++runtime.clock, reason }
  if (journal.nextNotes === undefined) journal.nextNotes = [entry]
  else journal.nextNotes.push(entry)
}

/** The reasons for `node`'s latest run, finished or not. */
export function latestReasons(node: KeyedNode): EvaluationReason[] {
  const unexplained: Unexplained = []
  return explain(latestReasonsOf(node, unexplained), unexplained)
}

/** The reasons so far for `node`'s next run. */
export function pendingReasons(node: KeyedNode): EvaluationReason[] {
  const unexplained: Unexplained = []
  const reasons = collect(node, node.journal?.nextNotes, node.ranAt, Infinity, unexplained)
  return explain(reasons, unexplained)
}

/** The reason that the latest change of `source` gives a dependent. */
export function stateReason(
  source: KeyedNode,
  operation: string,
  oldState: unknown,
): EvaluationReason {
  return {
    newState: source.value,
    oldState,
    operation,
    reasons: [],
    sourceId: source.id,
    // A standalone atom has none.
    sourceType: source.sourceType ?? 'External',
    type: 'state changed',
  }
}

function latestReasonsOf(node: KeyedNode, unexplained: Unexplained): EvaluationReason[] {
  const journal = journalOf(node)
  return (journal.reasons ??= collect(
    node,
    journal.notes,
    node.ranBeforeAt,
    node.ranAt,
    unexplained,
  ))
}

/** Merges `notes` with the changes that `node`'s dependencies made between two times. */
function collect(
  node: KeyedNode,
  notes: Note[] = [],
  from: number,
  to: number,
  unexplained: Unexplained,
): EvaluationReason[] {
  if (node.deps === undefined) return notes.map(reasonOf)
  const changes = new Map<KeyedNode, Note>()
  // The latest run has read the links up to the tail, and what they held before is their old value.
  let isRead = to !== Infinity && node.depsTail !== undefined

  for (let link: Link | undefined = node.deps; link !== undefined; link = link.nextDep) {
    const source = link.dep as KeyedNode
    const at = source.changedAt
    const oldState = isRead ? link.oldValue : link.value
    if (link === node.depsTail) isRead = false
    if (at <= from || at >= to || at < link.version || changes.has(source)) continue

    const reason = stateReason(source, labelOf(link).operation, oldState)
    changes.set(source, { at, reason })
    if (source.isChangeExplained) unexplained.push([reason, source])
  }

  return [...notes, ...changes.values()].sort((a, b) => a.at - b.at).map(reasonOf)
}

function reasonOf({ reason }: Note): EvaluationReason {
  return reason
}

/** Fills in nested reasons from a work list, since they nest as deep as a chain is long. */
function explain(reasons: EvaluationReason[], unexplained: Unexplained): EvaluationReason[] {
  for (const [reason, source] of unexplained) reason.reasons = latestReasonsOf(source, unexplained)
  return reasons
}
