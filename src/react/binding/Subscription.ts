import type { KeyedNode } from '../../ecosystem/nodes/index.js'
import { endHydratingRender } from '../../ecosystem/snapshots/index.js'
import { flushListeners, isLazy, now, tick, withoutFlush } from '../../graph/index.js'
import { enqueueCommit, finishCommit } from './commit.js'
import type { Provided } from './contexts.js'
import { holdsOf } from './Holds.js'
import { Presence } from './Presence.js'
import type { Owner, Reader, View } from './Reader.js'
import { countReaders, sendView, stopTracking } from './recording.js'
import { rememberServed } from './served.js'
import type { Update } from './Update.js'
import { useBeforePaint } from './useBeforePaint.js'

const ON_MOUNT = [0]

/** One hook call in one component, for as long as that is mounted. It has one reader at a time. */
export class Subscription extends Presence implements Owner {
  /** The reader of the view that has committed. */
  reader: Reader | undefined = undefined
  send!: Owner['send']
  provided: Provided | undefined = undefined
  /** The view of its latest render, which is the only one that can still commit. */
  rendered!: View
  appliedIn = 0
  isOwnView = false
  isHydrating = false
  /** Whether it calls `useRestart`, which its first render decides for good. */
  mayRestart: boolean | undefined = undefined

  private subscribed: Reader | undefined = undefined
  /** The deps of its effects, as they have committed and as they were last rendered. */
  private deps = ON_MOUNT
  private renderedDeps = ON_MOUNT

  /** A render may have committed a newer view than the one in React's state. */
  newest(sent: View | undefined): View | undefined {
    const shown = this.reader?.shown
    return sent !== undefined && sent.reader === shown?.reader && sent.at > shown.at ? sent : shown
  }

  /**
   * Has the commit of `view` recorded. Where the provider renders for the same update, its effects
   * stand in for those of all its readers, which would otherwise be much of the cost of an update.
   */
  useCommit(view: View): void {
    const { provided, reader, state } = this
    const needsEffects =
      reader !== undefined &&
      view !== reader.shown &&
      !(view.announcedAt && state === 'visible' && provided!.tracker.recordWithProvider(this))
    this.rendered = view
    this.renderedDeps = needsEffects ? [tick()] : this.deps

    this.useEffects(this.renderedDeps, ON_MOUNT)
    // eslint-disable-next-line react-hooks/rules-of-hooks -- Only a hook calls this.
    useBeforePaint(this.show, this.renderedDeps)
  }

  sendChange(view: View, replaced: View): Update {
    return sendView(view, replaced, this.provided?.tracker)
  }

  subscribe(): Reader | undefined {
    const { reader, subscribed } = this
    if (this.state === 'gone') return undefined
    reader!.onCommit()
    if (reader === subscribed) return undefined

    this.subscribed = reader
    if (subscribed === undefined) countReaders(1)
    reader!.subscribe()
    const { source } = reader!
    if (source.container) holdsOf(source.container).handOver(source as KeyedNode, this)
    return subscribed
  }

  record(): void {
    const view = this.rendered
    const reader = (this.reader = view.reader)
    reader.shown = view
    if (view.at >= reader.latest.at) reader.latest = view
    this.deps = this.renderedDeps
    stopTracking(this.provided?.tracker)
    enqueueCommit(this)

    if (!this.isHydrating) return
    rememberServed(reader.source)
    withoutFlush(endHydratingRender)
  }

  protected verify(): void {
    // StrictMode's replay has missed nothing, and comes too late to update anything before paint.
    if (this.state === 'hidden' && this.hiddenAt !== now()) {
      this.state = 'committing'
      this.isOwnView = true
      enqueueCommit(this)
    }
    finishCommit()
  }

  protected release(): void {
    const { subscribed } = this
    if (subscribed === undefined) return
    this.subscribed = undefined
    countReaders(-1)
    subscribed.stop()
    // A function atom's mount effects are cleaned up with the component's own, not a task later.
    if (isLazy(subscribed.source) && subscribed.source.container) flushListeners()
  }
}
