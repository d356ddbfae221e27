import {
  ExternalDependent,
  STATIC,
  type EdgeLabel,
  type Followed,
  type KeyedNode,
} from '../../ecosystem/nodes/index.js'
import { endHydratingRender } from '../../ecosystem/snapshots/index.js'
import {
  ensureFresh,
  faultOf,
  flushListeners,
  isDisposed,
  isNotified,
  isStale,
  listenForAnyWrite,
  notify,
  tick,
  withoutFlush,
  type Failure,
} from '../../graph/index.js'
import { Tenancy, type Tenant } from '../useTenancy.js'
import { holdsOf, type Holds } from './Holds.js'
import { rememberServed } from './served.js'
import type { Subscription } from './Subscription.js'
import type { View } from './View.js'
import { catchUpIfAhead, countReader, joinWave, noteCommit } from './waves.js'

type Source = Followed & Partial<Pick<View, 'promiseWatch'>>

/** A component's dependency on one node. It is made by a render, and subscribes on commit. */
export class Reader extends ExternalDependent<Source> implements Tenant<View> {
  readonly tenancy: Tenancy<View> = new Tenancy(this)
  /** What keeps its source alive until it subscribes. Only keyed nodes can need that. */
  readonly holds: Holds | undefined

  /** The view on screen, and the newest that React has been given. It lags while they differ. */
  shown: View
  latest: View
  /** It was made to hydrate server HTML, so its first view may be the server's. */
  isHydrating = false
  /** It lags, but no wave knows, because it was hidden. */
  isForgotten = false

  private isSubscribed = false
  /** It is between a commit's mutations and its own layout effect. */
  private isCommitting = false
  /** Its layout effect is set up, so it is not hidden. */
  private isLaidOut = false

  constructor(
    readonly subscription: Subscription,
    source: Source,
    label: EdgeLabel,
    readonly suspends: boolean,
  ) {
    super(source, label)
    this.holds = source.container && holdsOf(source.container.ecosystem)
    ensureFresh(source)
    this.shown = this.latest = this.capture()
  }

  /** Its layout effect. */
  readonly show = (): (() => void) => {
    this.verify()
    this.isLaidOut = true
    return this.hide
  }

  private readonly hide = (): void => {
    this.isLaidOut = false
  }

  /** Tells a selector cache that an error can wait for the component's next render. */
  get throwsInRender(): true {
    return true
  }

  get isVisible(): boolean {
    return !this.tenancy.isRetired && (this.isCommitting || this.isLaidOut)
  }

  serves(source: Source, flags: number, suspends: boolean): boolean {
    return this.source === source && this.label.flags === flags && this.suspends === suspends
  }

  /** The view for another render: the same, unless no notification is going to replace it. */
  revisit(view: View): View {
    const isWaitOver = view.isWaiting && !view.promiseWatch!.isBlocking
    // Nothing is sent in place of a view that waits, or of a fault that has passed.
    const isFollowed = !view.isWaiting && !view.failure?.isLogged
    if (isFollowed && !isNotified(this) && !isStale(this.source)) return view

    ensureFresh(this.source)
    return !isWaitOver && this.isCurrent(view) ? view : this.capture()
  }

  isCurrent(view: View): boolean {
    const { source } = this
    return (
      Object.is(view.value, this.label.flags & STATIC ? undefined : source.value) &&
      view.failure === this.findFailure() &&
      view.promiseWatch === source.promiseWatch &&
      view.isDestroyed === isDisposed(source)
    )
  }

  commit(view: View): void {
    const { source, subscription } = this
    subscription.commit(this)
    this.shown = view
    if (view.at >= this.latest.at) this.latest = view
    this.isCommitting = true
    noteCommit()

    if (this.isSubscribed) return
    this.isSubscribed = true
    countReader(1)
    if (this.isHydrating) rememberServed(source)
    this.subscribe()
    this.holds?.handOver(source as KeyedNode, subscription)
    if (this.isHydrating) withoutFlush(endHydratingRender)
  }

  /** Runs before paint, when a view has committed or has been revealed. */
  protected verify(): void {
    flushListeners()
    this.holds?.sweep()

    const { latest, shown } = this
    const isMissed = this.isForgotten && latest.at > shown.at
    if (isMissed || (!latest.isWaiting && !this.isCurrent(latest))) this.sendCurrent()
    if (!(this.label.flags & STATIC)) catchUpIfAhead(shown)

    this.isCommitting = this.isForgotten = false
  }

  throwFailure({ error }: Failure): never {
    throw error
  }

  release(): void {
    if (!this.isSubscribed) return
    this.isSubscribed = false
    countReader(-1)
    this.stop()
  }

  override onFault(): void {
    notify(this)
  }

  override perform(): void {
    if (isDisposed(this)) return
    // It may have been queued by a mere hint.
    this.abandon()
    this.onChange()
    this.listenForHints()
  }

  onChange(): void {
    // The retry of a suspended render reads afresh, and keeps the priority that it had.
    if (this.tenancy.isRetired || this.latest.isWaiting) return
    if (this.isUnsure() || !this.isCurrent(this.latest)) joinWave(this.sendCurrent())
  }

  /** Gives React the present view, at the priority of whatever is running. */
  sendCurrent(): View {
    const view = (this.latest = this.capture())
    this.listenForHints()
    this.subscription.send!(view)
    return view
  }

  /** Whether a change upstream may matter to the screen even if the source stays the same. */
  protected isUnsure(): boolean {
    return this.latest.at > this.shown.at
  }

  /** Any write upstream is a hint that the screen may be affected. */
  protected listenForHints(): void {
    if (this.isUnsure() && !isStale(this.source)) listenForAnyWrite(this)
  }

  private findFailure(): Failure | undefined {
    const { label, source } = this
    return source.failure ?? (label.flags & STATIC ? undefined : faultOf(source))
  }

  protected capture(): View {
    const { promiseWatch, value } = this.source
    const failure = this.findFailure()
    return {
      reader: this,
      at: tick(),
      value: this.label.flags & STATIC ? undefined : value,
      failure,
      promiseWatch,
      isWaiting: this.suspends && !failure && promiseWatch !== undefined && promiseWatch.isBlocking,
      isDestroyed: isDisposed(this.source),
    }
  }
}
