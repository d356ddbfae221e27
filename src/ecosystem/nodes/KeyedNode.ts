import {
  Computation,
  deferFlush,
  dismissDependents,
  dispose,
  dropDisposed,
  hasDependents,
  isDisposed,
  isLazy,
  isRunning,
  linksTo,
  read,
  relayOf,
  runningNodes,
  spreadFault,
  unlinkDependents,
  WeakCollection,
  type ComputationKind,
  type Dependency,
  type Failure,
  type GraphNode,
} from '../../graph/index.js'
import type { Monitor, Observation } from './attachments.js'
import { INSPECT } from './brands.js'
import type { Container, PublicEcosystem } from './Container.js'
import { isKeyed, labelOf, toEdges } from './edges.js'
import type { EvaluationReason, EvaluationSourceType, EvaluationType } from './EvaluationReason.js'
import { extrasOf, type Extras, type Note } from './Extras.js'
import { keepEvidence, latestReasons, note, pendingReasons, stateReason } from './reasons.js'

/** Where an instance is in its life. `Stale` means that its last dependent has left. */
export type LifecycleStatus = 'Initializing' | 'Active' | 'Stale' | 'Destroyed'

/** A dependent that wants to know why it is updated, when the cause is not a change of state. */
interface Informed {
  inform?(reason: EvaluationReason): void
}

/** What atom instances and selector caches share: an id in an ecosystem, a lifetime, and reasons. */
export abstract class KeyedNode<Value = unknown> extends Computation<Value> {
  /** Unique among the ecosystem's live nodes of its kind. */
  readonly id: string

  /** @internal */
  readonly container: Container
  /** @internal What its table knows it by, along with its params. */
  abstract readonly family: unknown
  /** @internal What its function is called with. */
  abstract readonly args: readonly unknown[]
  /** @internal */
  status: LifecycleStatus = 'Initializing'
  /** @internal What a getter can be given, with no params, to mean this very node. */
  handle: unknown = this
  /** @internal Whether its own reasons explain its latest change to its dependents. */
  abstract readonly isChangeExplained: boolean
  /** @internal */
  override anchor: GraphNode | undefined = undefined
  /** @internal The changed dependencies that its latest run has dropped, last first. */
  dropped: Note | undefined = undefined
  /** @internal */
  extras: Extras | undefined = undefined

  /** @internal */
  constructor(container: Container, id: string, kind: ComputationKind = 'eager') {
    super(kind)
    this.id = id
    this.container = container
  }

  /** The ecosystem that keeps it. */
  get ecosystem(): PublicEcosystem {
    return this.container.ecosystem
  }

  /** The reasons for the evaluation that is running, or else for the one that is pending. */
  get nextReasons(): EvaluationReason[] {
    extrasOf(this).areReasonsWanted = true
    return isRunning(this) ? latestReasons(this) : pendingReasons(this)
  }

  /** The reasons for the last evaluation that finished. */
  get prevReasons(): EvaluationReason[] {
    const extras = extrasOf(this)
    const reasons = latestReasons(this)
    extras.areReasonsWanted = true
    return isRunning(this) ? (extras.earlierReasons ?? []) : reasons
  }

  /** @internal */
  get sourceType(): EvaluationSourceType {
    return 'Atom'
  }

  /** @internal */
  get fault(): Failure | undefined {
    return this.extras?.fault
  }

  /** @internal Its links lead to the whole graph, which no log or JSON text should follow. */
  toJSON(): object {
    const { args, id, value } = this
    return { id, args, result: value }
  }

  /** @internal */
  [INSPECT](): object {
    return this.toJSON()
  }

  /** @internal Takes it out of the ecosystem's tables. */
  abstract unregister(): void

  /** @internal Whether its end runs any of the user's code. */
  hasCleanups(): boolean {
    return false
  }

  /** @internal The first step of `compute`. */
  beginRun(): Observation | undefined {
    this.dropped = undefined
    if (this.extras !== undefined) this.renewExtras(this.extras)
    return this.monitor?.beginRun(this)
  }

  /** @internal The last step of `compute`. */
  endRun(): void {
    if (this.extras !== undefined) this.extras.earlierReasons = undefined
  }

  /** @internal Who is told of its runs. */
  get monitor(): Monitor | undefined {
    return this.container.monitor
  }

  /** @internal A later run has thrown, and has left the value as it was. */
  setFault(error: unknown): void {
    extrasOf(this).fault = { error, isLogged: true }
    spreadFault(this)
  }

  /** @internal */
  override relay(source: GraphNode): boolean {
    if (!this.container.settings.ssr) return false
    read(relayOf(source, this.container), this)
    return true
  }

  /** @internal */
  inform(reason: EvaluationReason): void {
    note(this, reason)
  }

  /** @internal Gives each dependent the reason for an update that is not a change of state. */
  informDependents(type: EvaluationType, reasons: EvaluationReason[]): void {
    for (const [dependent, link] of toEdges(linksTo(this), ({ sub }) => sub as Informed)) {
      const reason = stateReason(this, labelOf(link).operation, undefined, undefined)
      dependent.inform?.({ ...reason, reasons, type })
    }
  }

  /** @internal */
  setStatus(status: LifecycleStatus): void {
    const oldStatus = this.status
    this.status = status
    this.container.monitor?.statusChanged(this, oldStatus, status)
  }

  /** @internal Its first evaluation has succeeded. */
  activate(): void {
    this.setStatus('Active')
    this.container.monitor?.created(this)
  }

  /** @internal */
  end(force: boolean | undefined): void {
    if (!isDisposed(this) && (force || !hasDependents(this))) deferFlush(() => dispose(this))
  }

  /** @internal */
  override onDormantReader(reader: GraphNode): void {
    if (!isLazy(this)) (extrasOf(this).dormantReaders ??= new WeakCollection()).add(reader)
  }

  /** @internal */
  override onDetach(link: Dependency): void {
    if (!isDisposed(this)) keepEvidence(this, link)
    this.container.monitor?.linkDropped(this, link)
  }

  /** @internal */
  override onClose(): void {
    // Its dependents still have their links, and must not find this by them. Nothing equals `NaN`.
    this.handle = NaN
    if (this.status === 'Initializing') {
      for (const node of runningNodes()) (node as KeyedNode).extras?.driver?.onFailedRead(this)
    }
    this.extras?.dormantReaders?.list().forEach(dropDisposed)
    this.container.monitor?.closing(this)
    this.setStatus('Destroyed')
  }

  /** @internal Dependents that remain run again, and so find its successor. */
  override onDisposed(): void {
    this.unregister()
    if (!hasDependents(this)) return

    // A wipe is about to destroy a keyed one too, and until then a cleanup may read its last state.
    if (this.container.wipes > 0) unlinkDependents(this, isKeyed)
    if (hasDependents(this)) this.informDependents('node destroyed', [])
    dismissDependents(this)
  }

  /** @internal A new run has begun. */
  renewExtras(extras: Extras): void {
    extras.fault = undefined
    extras.notes = extras.nextNotes
    extras.earlierReasons = extras.reasons
    extras.nextNotes = extras.reasons = undefined
    if (extras.areReasonsWanted) latestReasons(this)
    extras.checkParams?.()
  }
}
