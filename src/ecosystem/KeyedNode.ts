import { Computation, type Failure } from '../graph/Computation.js'
import { dispose } from '../graph/dispose.js'
import { read } from '../graph/evaluate.js'
import { DIRTY, DISPOSED, DORMANT, LAZY, REMEMBERS, RUNNING } from '../graph/flags.js'
import { holding } from '../graph/flush.js'
import type { GraphNode } from '../graph/GraphNode.js'
import { markDirty, recordWrite, unlink, type Link } from '../graph/links.js'
import { runtime } from '../graph/runtime.js'
import { WeakCollection } from '../graph/WeakCollection.js'
import type { Anchor } from './Anchor.js'
import { INSPECT } from './brands.js'
import type { Ecosystem } from './Ecosystem.js'
import { dependencyOf, isKeyed, labelOf, linksTo, toEdges } from './edges.js'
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

  /** @internal What its function is called with. */
  abstract readonly args: readonly unknown[]
  /** @internal */
  status: LifecycleStatus = 'Initializing'
  /** @internal What a getter can be given, with no params, to mean this very node. */
  handle: unknown = this
  /** @internal What its latest run threw, if that has left the value as it was. */
  fault: Failure | undefined = undefined
  /** @internal Whether its own reasons explain its latest change to its dependents. */
  isChangeExplained = false
  /** @internal */
  anchor: Anchor | undefined = undefined
  /** @internal */
  journal: Journal | undefined = undefined
  /** @internal They point to it, and would keep it in memory after its end. */
  dormantReaders: WeakCollection<GraphNode> | undefined = undefined
  /** @internal In development, warns if an object among its params has been mutated. */
  checkParams: (() => void) | undefined = undefined

  /** @internal */
  constructor(ecosystem: Ecosystem, id: string, flags = REMEMBERS) {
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

  /** @internal Its links lead to the whole graph, which no log or JSON text should follow. */
  toJSON(): object {
    return this.summarize()
  }

  /** @internal */
  [INSPECT](): object {
    return this.summarize()
  }

  /** @internal */
  summarize(): object {
    const { args, id, value } = this
    return { id, args, result: value }
  }

  /** @internal */
  get sourceType(): EvaluationSourceType {
    return 'Atom'
  }

  /** @internal Takes it out of the ecosystem's tables. */
  abstract unregister(): void

  /** @internal The first step of `compute`. */
  beginRun(): Observation | undefined {
    this.fault = undefined
    this.journal?.turn(this)
    this.checkParams?.()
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
      const reason = stateReason(this, labelOf(link).operation, undefined)
      dependent.inform?.({ ...reason, newState: undefined, reasons, type })
    }
  }

  /** @internal */
  setStatus(status: LifecycleStatus): void {
    const oldStatus = this.status
    this.status = status
    this.ecosystem.mods?.statusChanged(this, oldStatus, status)
  }

  /** @internal */
  end(force: boolean | undefined): void {
    if (!(this.flags & DISPOSED) && (force || !this.hasDependents())) holding(() => dispose(this))
  }

  /** @internal */
  override onDormantReader(reader: GraphNode): void {
    if (!(this.flags & LAZY)) (this.dormantReaders ??= new WeakCollection()).add(reader)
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
    // Its dependents still have their links, and must not find this by them. Nothing equals `NaN`.
    this.handle = NaN
    for (const reader of this.dormantReaders?.list() ?? []) dropDestroyed(reader)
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

/** Makes a dormant node let go of its dependencies that have been destroyed, and run when next read. */
export function dropDestroyed(reader: GraphNode): void {
  if (!(reader.flags & DORMANT)) return
  for (let link = reader.deps; link !== undefined; link = link.nextDep) {
    if (!(dependencyOf(link).flags & DISPOSED)) continue
    unlink(link)
    reader.flags |= DIRTY
  }
}
