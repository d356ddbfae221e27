import {
  ExternalDependent,
  STATIC,
  type EdgeLabel,
  type Followed,
} from '../../ecosystem/nodes/index.js'
import { promiseStatusOf, type PromiseWatch } from '../../ecosystem/promises/index.js'
import {
  ensureFresh,
  faultOf,
  isDisposed,
  isNotified,
  isSame,
  isStale,
  notify,
  tick,
  UNKNOWN,
  type Failure,
} from '../../graph/index.js'
import type { Moment, Replayed } from './Moment.js'
import type { PresenceState } from './Presence.js'
import type { Update } from './Update.js'

/** What a reader's source was at one moment. A component renders a view, never the live node. */
export interface View {
  readonly reader: Reader
  /** The clock when it was taken, which puts the views of one reader in order. */
  readonly at: number
  /** The state or the result. A static reader has none. */
  value: unknown
  /** What the source threw, instead. */
  readonly failure: Failure | undefined
  readonly promiseWatch: PromiseWatch | undefined
  readonly isDestroyed: boolean
  /**
   * Set if it only asks for a render, which reads afresh: its promise is pending, or its reader is
   * hidden. Such a view never commits.
   */
  readonly placeholderFor: 'waiting' | 'hidden' | undefined
  /** Set if it shows a snapshot, and its component has to render again once that has been applied. */
  readonly isProvisional?: boolean
  /** What an inline selector read for it, if that ran on another moment than the present. */
  readonly inputs?: Replayed['inputs']
  /** Stands for the latest render in which React has applied it to the component's state, or 0. */
  appliedIn: number
  /** The time of its update if the provider has been sent that too, and so renders with it, or 0. */
  announcedAt: number
}

/** Gives a view, or none, when React comes to apply it. */
export type Standby = () => View | false

/** The hook call that a reader works for. */
export interface Owner {
  readonly state: PresenceState
  readonly reader: Reader | undefined
  /** The view of the component's latest render. */
  readonly rendered: View
  /** The `appliedIn` of the view that React has applied last. */
  readonly appliedIn: number
  /** Sets the component's state. */
  send(view: View | Standby): void
  /** Sends a change as a part of the update that caused it. */
  sendChange(view: View, replaced: View): Update
}

type Source = Followed & Partial<Pick<View, 'promiseWatch'>>

/** A component's dependency on one node. It is made by a render, and subscribes on commit. */
export class Reader extends ExternalDependent<Source> {
  /** The view that has committed, and the newest that React has been given. */
  shown!: View
  latest!: View

  constructor(
    readonly owner: Owner,
    source: Source,
    label: EdgeLabel,
    readonly suspends: boolean,
  ) {
    super(source, label)
  }

  /** Tells a selector cache that an error can wait for the component's next render. */
  get throwsInRender(): true {
    return true
  }

  get isStatic(): boolean {
    return (this.label.flags & STATIC) !== 0
  }

  get isGone(): boolean {
    return this.owner.reader !== this || this.owner.state === 'gone'
  }

  get isVisible(): boolean {
    return !this.isGone && this.owner.state !== 'hidden'
  }

  /** Returns its first view. */
  start(moment: Moment | undefined): View {
    return (this.shown = this.latest = this.readAt(moment))
  }

  /** The view for another render: the same, unless no notification is going to replace it. */
  revisit(view: View, moment: Moment | undefined): View {
    if (view.placeholderFor) return this.readAt(moment)
    // Nothing is sent when a fault passes.
    if (!view.failure?.isLogged && !isNotified(this) && !isStale(this.source)) return view

    ensureFresh(this.source)
    return this.isCurrent(view) ? view : this.capture()
  }

  isCurrent(view: View): boolean {
    const { source } = this
    return (
      !view.isProvisional &&
      (this.isStatic || this.showsSame(view.value, source.value)) &&
      view.failure === this.findFailure() &&
      view.promiseWatch === this.findWatch() &&
      view.isDestroyed === isDisposed(source)
    )
  }

  canRead(moment: Moment): boolean {
    return this.isStatic || moment.valueOf(this.source) !== UNKNOWN
  }

  /** Whether `view` is known to be what the source was at `moment`. */
  isAt(view: View, moment: Moment): boolean {
    return this.isStatic || this.showsSame(moment.valueOf(this.source), view.value)
  }

  /** `view`, unless a snapshot is about to change the source. With `isLive`, the component reads that. */
  preview(view: View, moment: Moment, isLive: boolean): View {
    const value = this.valueAt(moment)
    if (value === UNKNOWN || (isSame(value, this.source.value) && !view.failure)) return view

    const present = this.capture()
    const isAnswer = !!present.promiseWatch?.isBlocking || !!present.promiseWatch?.failure
    if (isAnswer && (promiseStatusOf(value) ?? 'success') !== 'success') return view
    const promiseWatch = isAnswer ? undefined : present.promiseWatch
    return {
      ...present,
      failure: undefined,
      isProvisional: isLive,
      placeholderFor: undefined,
      promiseWatch,
      value,
    }
  }

  /** Its view has committed. The caller defers the flush. */
  onCommit(): void {}

  throwFailure({ error }: Failure): never {
    throw error
  }

  override onFault(): void {
    notify(this)
  }

  /** Returns the update that it has become a part of, if any. */
  onChange(): Update | undefined {
    const { latest, owner } = this
    // The retry of a render that waits reads afresh, and keeps the priority that it had.
    const isRetrying =
      latest.placeholderFor === 'waiting' &&
      (!this.isVisible || latest.promiseWatch === this.findWatch())
    if (this.isGone || isRetrying || latest.placeholderFor === 'hidden' || !this.mayBeOutdated())
      return undefined
    if (this.isVisible) return owner.sendChange(this.renew(), latest)
    owner.send(this.renew())
    return undefined
  }

  /** Gives React the present, at the priority of whatever is running. If hidden, a placeholder. */
  catchUp(): void {
    if (!this.isGone) this.owner.send(this.renew())
  }

  /** Whether the component would render the same for both states. */
  protected showsSame(a: unknown, b: unknown): boolean {
    return isSame(a, b)
  }

  /** What the component waits for, or has waited for. */
  protected findWatch(): PromiseWatch | undefined {
    return this.source.promiseWatch
  }

  /** Whether the component may be shown `state`, from another moment, without waiting. */
  protected isReady(state: unknown): boolean {
    return !this.suspends || !this.source.promiseWatch || promiseStatusOf(state) === 'success'
  }

  protected valueAt(moment: Moment): unknown {
    return moment.valueOf(this.source)
  }

  protected mayBeOutdated(): boolean {
    return !this.isCurrent(this.latest)
  }

  protected capture(): View {
    const { value } = this.source
    const promiseWatch = this.findWatch()
    const failure = this.findFailure()
    return {
      reader: this,
      at: tick(),
      value: this.isStatic ? undefined : value,
      failure,
      promiseWatch,
      isDestroyed: isDisposed(this.source),
      placeholderFor: this.suspends && !failure && promiseWatch?.isBlocking ? 'waiting' : undefined,
      appliedIn: 0,
      announcedAt: 0,
    }
  }

  /** Takes a view of `moment` if that is known, and otherwise of the present. */
  protected readAt(moment: Moment | undefined): View {
    ensureFresh(this.source)
    const view = this.capture()
    if (moment === undefined || this.isStatic) return view

    const value = moment.valueOf(this.source)
    // A reader that waits for a promise must never see the state from before its answer.
    if (value !== UNKNOWN && (moment.kind === 'served' || this.isReady(value))) view.value = value
    return view
  }

  private renew(): View {
    const view = this.capture()
    const isHidden = this.owner.state === 'hidden'
    return (this.latest = isHidden ? { ...view, placeholderFor: 'hidden', value: undefined } : view)
  }

  private findFailure(): Failure | undefined {
    return this.source.failure ?? (this.isStatic ? undefined : faultOf(this.source))
  }
}
