import { Computation } from '../graph/Computation.js'
import { dispose } from '../graph/dispose.js'
import { read } from '../graph/evaluate.js'
import { DIRTY, DISPOSED, RUNNING } from '../graph/flags.js'
import { holding } from '../graph/flush.js'
import type { GraphNode } from '../graph/GraphNode.js'
import { markDirty, recordWrite, unlink, type Link } from '../graph/links.js'
import { runtime } from '../graph/runtime.js'
import type { Anchor } from './Anchor.js'
import type { Ecosystem } from './Ecosystem.js'
import { isKeyed, labelOf, linksTo, toEdges } from './edges.js'
import type { Observation } from './plugins/ModReporter.js'
import {
  journalOf,
  latestReasons,
  note,
  pendingReasons,
  stateReason,
  type Journal,
} from './reasons.js'
import { relayOf } from './relay.js'
import type { LifecycleStatus } from './types/atoms.js'
import type { EvaluationReason, EvaluationSourceType, EvaluationType } from './types/graph.js'

/** A dependent that wants to know why it is updated, when the cause is not a change of state. */
interface Informed {
  inform?(reason: EvaluationReason): void
}

/** What atom instances and selector caches share: an id in an ecosystem, a lifetime, and reasons. */
export abstract class KeyedNode<Value = unknown> extends Computation<Value> {
  /** Unique among the ecosystem's live nodes of its kind. */
  readonly id: string
  /** The ecosystem that keeps it. */
  readonly ecosystem: Ecosystem

  /** @internal */
  status: LifecycleStatus = 'Initializing'
  /** @internal What a getter can be given, with no params, to mean this very node. */
  handle: unknown = this
  /** @internal Its value before the latest change. */
  previous = undefined as Value
  /** @internal Whether its own reasons explain that change to its dependents. */
  isChangeExplained = false
  /** @internal */
  anchor: Anchor | undefined = undefined
  /** @internal */
  journal: Journal | undefined = undefined

  /** @internal */
  constructor(ecosystem: Ecosystem, id: string, flags?: number) {
    super(flags)
    this.id = id
    this.ecosystem = ecosystem
  }

  /** The reasons for the evaluation that is running, or else for the one that is pending. */
  get nextReasons(): EvaluationReason[] {
    journalOf(this).isWanted = true
    return this.flags & RUNNING ? latestReasons(this) : pendingReasons(this)
  }

  /** The reasons for the last evaluation that finished. */
  get prevReasons(): EvaluationReason[] {
    const journal = journalOf(this)
    const reasons = latestReasons(this)
    journal.isWanted = true
    return this.flags & RUNNING ? (journal.earlierReasons ?? []) : reasons
  }

  /** @internal */
  get sourceType(): EvaluationSourceType {
    return 'Atom'
  }

  /** @internal Takes it out of the ecosystem's tables. */
  abstract unregister(): void

  /** @internal The first step of `compute`. */
  beginRun(): Observation | undefined {
    this.journal?.turn(this)
    return this.ecosystem.mods?.beginRun(this)
  }

  /** @internal */
  override relay(source: GraphNode): boolean {
    if (!this.ecosystem.ssr) return false
    read(relayOf(source, this.ecosystem), this)
    return true
  }

  /** @internal */
  hasDependents(): boolean {
    return this.subs !== undefined || this.anchor?.subs !== undefined
  }

  /** @internal */
  inform(reason: EvaluationReason): void {
    note(this, reason)
  }

  /** @internal Gives each dependent the reason for an update that is not a change of state. */
  informDependents(type: EvaluationType, reasons: EvaluationReason[]): void {
    for (const [dependent, link] of toEdges(linksTo(this), ({ sub }) => sub as Informed)) {
      const reason = stateReason(this, labelOf(link).operation)
      dependent.inform?.({ ...reason, newState: undefined, oldState: undefined, reasons, type })
    }
  }

  /** @internal */
  setStatus(status: LifecycleStatus): void {
    const oldStatus = this.status
    this.status = status
    this.ecosystem.mods?.statusChanged(this, oldStatus, status)
  }

  /** @internal Keeps the value that is being replaced, unless dependents never saw it. */
  keepPrevious(value: Value): void {
    const first = this.subs?.sub
    const isUnseen = first !== undefined && first.flags & DIRTY && first.ranAt < this.changedAt
    if (!isUnseen) this.previous = value
  }

  /** @internal */
  end(force: boolean | undefined): void {
    if (!(this.flags & DISPOSED) && (force || !this.hasDependents())) holding(() => dispose(this))
  }

  /** @internal */
  override onDetach(link: Link): void {
    // The link is the only evidence of a reason for the latest run.
    const { changedAt } = link.dep
    const isReason = changedAt > this.ranBeforeAt && changedAt > link.version
    if (isReason && !(this.flags & DISPOSED)) latestReasons(this)
    this.ecosystem.mods?.linkDropped(this, link)
  }

  /** @internal */
  override onClose(): void {
    // A dormant reader keeps its link, and must not find this by it. Nothing equals `NaN`.
    this.handle = NaN
    this.ecosystem.mods?.closing(this)
    this.setStatus('Destroyed')
  }

  /** @internal Dependents that remain run again, and so find its successor. */
  override onDisposed(): void {
    this.unregister()
    if (!this.hasDependents()) return

    this.informDependents('node destroyed', [])
    recordWrite(this)
    for (const link of linksTo(this)) {
      unlink(link)
      // A wipe is about to destroy it too, and until then a cleanup may read its last state.
      if (!(this.ecosystem.wipes > 0 && isKeyed(link.sub))) markDirty(link.sub)
    }
  }

  /** @internal Its first evaluation has succeeded. */
  activate(): void {
    this.changedAt = ++runtime.clock
    this.resume()
    this.setStatus('Active')
    this.ecosystem.mods?.created(this)
  }
}
