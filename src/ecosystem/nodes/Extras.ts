import type { Failure, GraphNode, WeakCollection } from '../../graph/index.js'
import type { Driver, Recorder } from './attachments.js'
import type { EvaluationReason } from './EvaluationReason.js'

/** A cause of a run that no link shows, and so has to be written down. They form a list, last first. */
export interface Note {
  readonly at: number
  readonly next: Note | undefined
  /** The injected store whose change it is, if it is one. */
  readonly store?: object
  /** Makes the reason, which few runs are asked for. */
  toReason(): EvaluationReason
}

/** What most nodes never need, kept apart so that they stay small. */
export class Extras {
  /** The causes of its next run, and of its latest one. */
  nextNotes: Note | undefined = undefined
  notes: Note | undefined = undefined
  /** The reasons for its latest run, if they have been worked out. */
  reasons: EvaluationReason[] | undefined = undefined
  /** While it runs, those for the run before. */
  earlierReasons: EvaluationReason[] | undefined = undefined
  /** Whoever has asked once will ask again, perhaps after the evidence has gone. */
  areReasonsWanted = false

  /** What its latest run threw, if that has left the value as it was. */
  fault: Failure | undefined = undefined
  /** They point to the node, and would keep it in memory after its end. */
  dormantReaders: WeakCollection<GraphNode> | undefined = undefined
  /** When the request began whose answer made the write at `writtenAt`. */
  response: { readonly askedAt: number; readonly writtenAt: number } | undefined = undefined
  driver: Driver | undefined = undefined
  recorders: Set<Recorder> | undefined = undefined
  /** Says whether its state belongs to this host, so that no snapshot takes or sets it. */
  isLocal: (() => boolean) | undefined = undefined
  /** In development, warns if an object among its params has been mutated. */
  checkParams: (() => void) | undefined = undefined
}

export function extrasOf(node: { extras: Extras | undefined }): Extras {
  return (node.extras ??= new Extras())
}
