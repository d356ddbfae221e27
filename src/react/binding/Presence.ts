import { inTurn } from '../../ecosystem/lifetime/index.js'
import { now } from '../../graph/index.js'
import { hasActivity, isReact18, useEffect, useInsertionEffect } from './react.js'

/**
 * Where a component is in its life. It is `committing` from its insertion effect to its layout
 * effect, and `hidden` behind a Suspense fallback or in a hidden `<Activity>`.
 */
export type PresenceState = 'rendered' | 'committing' | 'visible' | 'hidden' | 'gone'

/** On React 18, those whose effects StrictMode may still replay, which it does right after mount. */
const justMounted = /* @__PURE__ */ new Set<Presence>()

/** Those that may have unmounted with no passive effect left to clean up, as in a hidden tree. */
const leaving = /* @__PURE__ */ new Set<Presence>()

/**
 * Follows a component through its effects. StrictMode's replay, a new suspension and a hidden
 * `<Activity>` clean up every kind but the insertion effect, so that alone tells of an unmount.
 *
 * The effects are made once. React keeps each render's, and collecting them is most of an update.
 */
export abstract class Presence {
  state: PresenceState = 'rendered'
  /** The clock when it last left the screen. */
  protected hiddenAt = -1
  /** Whether its passive effect is set up, and so has a cleanup to come. */
  private isConnected = false

  /** A render has committed. React allows no update here, so this may run none of the user's code. */
  protected abstract record(): void
  /** The component is on screen, or is about to be. */
  protected abstract verify(): void
  /** It has unmounted. May be called more than once. */
  protected abstract release(): void

  /** Its layout effect. */
  readonly show = (): (() => void) => {
    this.verify()
    this.state = 'visible'
    return this.hide
  }

  /** Its insertion and passive effects. `deps` change with news to record, and `life` with `this`. */
  useEffects(deps: unknown[], life = deps): void {
    /* eslint-disable react-hooks/rules-of-hooks -- Only hooks and components call this. */
    useInsertionEffect(this.enter, deps)
    useEffect(this.connect, life)
    /* eslint-enable react-hooks/rules-of-hooks */
  }

  private readonly enter = (): (() => void) => {
    this.state = 'committing'
    this.record()
    return this.leave
  }

  private readonly leave = (): void => {
    this.state = 'gone'
    if (!this.isConnected && leaving.add(this).size === 1)
      void Promise.resolve().then(Presence.releaseLeaving)
  }

  /** An update cleans up the old layout effect too, but by then it is `committing`. */
  private readonly hide = (): void => {
    if (this.state !== 'visible') return
    this.state = 'hidden'
    this.hiddenAt = now()
  }

  private readonly connect = (): (() => void) => {
    this.isConnected = true
    if (isReact18 && justMounted.add(this).size === 1) {
      void Promise.resolve().then(() => justMounted.clear())
    }
    return this.disconnect
  }

  /** By now, every component that takes over in the same commit has subscribed. */
  private readonly disconnect = (): void => {
    this.isConnected = false
    Presence.releaseLeaving()
    // Before `<Activity>`, React skips the insertion cleanups of a tree that unmounts while it is
    // suspended. There, only StrictMode's replay disconnects a tree that stays, and not for long.
    if (this.state === 'gone' || (isReact18 && !justMounted.has(this))) this.end()
    else if (!hasActivity) void Promise.resolve().then(() => this.isConnected || this.end())
  }

  private static releaseLeaving(): void {
    if (leaving.size === 0) return
    const all = [...leaving]
    leaving.clear()
    inTurn(all.map(each => () => each.state === 'gone' && each.release()))
  }

  private end(): void {
    this.state = 'gone'
    this.release()
  }
}
