import { isInstance } from '../../ecosystem/atoms/index.js'
import { setExpiry, type Timer } from '../../ecosystem/lifetime/index.js'
import { edgesOf, Feature, type Container, type KeyedNode } from '../../ecosystem/nodes/index.js'
import type { PromiseWatch } from '../../ecosystem/promises/index.js'
import { isCache, nameOf } from '../../ecosystem/selectors/index.js'
import { hasDocument } from '../../ecosystem/snapshots/index.js'
import { anchorOf, deferFlush, isStatic, linksFrom, linksTo, Listener } from '../../graph/index.js'

// React never says that it has given up on a render, so what one has read is held for a time. A
// render that waits is woken within that time, and only one that React still wants reads again.

const TICK = 1000
/** In ticks: how long a hold lasts, and how often a render that waits is woken. */
const LIFE = 5
const WAKE = 3

/** What a render suspends on. */
type Wait = Pick<PromiseWatch, 'isBlocking' | 'wake' | 'whenWoken'>

/** Keeps a node alive between a render and its commit. Users and plugins do not see it. */
class Hold extends Listener {
  /** The tick in which a render last took it. */
  renewedIn = 0
  /** The hook call that took it. */
  taker: object | undefined = undefined
  /** What the render suspended on next, which is likely to be the taker's own wait. */
  nextWait: Wait | undefined = undefined

  constructor(
    readonly id: string,
    /** Whether it stands in for a selector cache that a later render has replaced. */
    readonly isInherited: boolean,
  ) {
    super()
  }

  onChange(): void {}
}

/** An ecosystem or a scope that a provider has made, in a render that has not committed. */
export interface Draft {
  /** A reader is about to suspend on one of its atoms. */
  onWait?(): void
  discard(): void
}

/** What an ecosystem keeps for renders that have not committed, and may never. */
class Holds {
  private readonly holds = new Map<KeyedNode, Hold>()
  private readonly waits = new Set<Wait>()
  /** The holds that have been taken since the last suspension or commit. */
  private readonly recent = new Set<Hold>()
  private readonly drafts = new Map<object, Draft & { readonly renewedIn: number }>()
  private timer?: Timer
  private ticks = 0

  constructor(private readonly container: Container) {}

  /** A render has read `node`. */
  hold(node: KeyedNode, taker: object, isHydrating: boolean, renews = true): void {
    // This may be a server, where no commit comes and no timer may be left running.
    if (isHydrating && (isInstance(node) || !hasDocument())) return
    const hold = this.holds.get(node) ?? this.add(node, false)
    if (hold === undefined) return

    if (renews) hold.renewedIn = this.ticks
    if (!hold.nextWait?.isBlocking) {
      hold.taker = taker
      this.recent.add(hold)
    }
    if (!isHydrating) this.schedule()
  }

  /** Holds the ecosystem itself or one of its scopes, or with no `draft` lets go of that. */
  holdDraft(subject: object, draft?: Draft): void {
    if (draft) this.drafts.set(subject, { ...draft, renewedIn: this.ticks })
    else this.drafts.delete(subject)
    this.schedule()
  }

  /** A render is about to suspend, so what it has read must outlast the wait. */
  wait(watch: Wait | undefined): void {
    this.drafts.get(this.container.ecosystem)?.onWait?.()
    if (watch === undefined) return
    for (const hold of this.recent) hold.nextWait = watch
    this.recent.clear()

    if (this.waits.has(watch)) return
    this.waits.add(watch)
    void watch.whenWoken().then(() => this.waits.delete(watch))
  }

  /** A reader has subscribed to `node`, and holds it from now on, but not for a suspended render. */
  handOver(node: KeyedNode, taker: object): void {
    if (this.holds.size === 0) return
    if (!unswept.has(this)) unswept.set(this, new Set())
    if (isCache(node)) unswept.get(this)!.add(nameOf(node.selectorRef))

    const hold = this.holds.get(node)
    if (hold?.taker === taker || !hold?.nextWait?.isBlocking) this.remove(node)
  }

  /**
   * Every try at a render makes a cache for an inline selector, and one commits. This drops the
   * others. A cache of the same name may belong to a suspended render, so what it read stays held.
   */
  sweep(committedNames: Set<string>): void {
    const { holds } = this
    unswept.delete(this)

    for (const [node, { isInherited }] of holds) {
      if (!isCache(node) || linksTo(node).some(link => !isStatic(link))) continue
      if (!isInherited && !committedNames.has(nameOf(node.selectorRef))) continue
      for (const input of edgesOf(linksFrom(node)).keys())
        if (!holds.has(input)) this.add(input, true)
      this.remove(node)
    }
    for (const [node, { isInherited }] of holds) {
      if (isInherited && isHeldForGood(node)) this.remove(node)
    }
    this.recent.clear()
    if (holds.size === 0) this.schedule()
  }

  private add(node: KeyedNode, isInherited: boolean): Hold | undefined {
    if (!isMortal(node)) return undefined
    const hold = new Hold(node.id, isInherited)
    hold.renewedIn = this.ticks
    this.holds.set(node, hold)
    deferFlush(() => hold.listenTo(anchorOf(node)))
    return hold
  }

  private remove(node: KeyedNode): void {
    const hold = this.holds.get(node)
    this.holds.delete(node)
    hold?.stop()
  }

  /** With nothing held, no timer is left behind. */
  private schedule(): void {
    if (this.holds.size + this.drafts.size > 0) {
      this.timer ??= setExpiry(() => this.tick(), TICK)
    } else {
      clearTimeout(this.timer)
      this.timer = undefined
    }
  }

  private tick(): void {
    this.timer = undefined
    this.recent.clear()
    // Under a test's `act`, React may render nothing however much time passes.
    if (!(globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT) {
      if (this.ticks % WAKE === WAKE - 1) for (const watch of this.waits) watch.wake()
    } else if (this.waits.size > 0) {
      for (const watch of this.waits) void watch.whenWoken().then(() => this.schedule())
      return
    }

    const isExpired = ({ renewedIn }: { renewedIn: number }): boolean =>
      this.ticks - renewedIn > LIFE
    this.ticks++
    deferFlush(() => {
      for (const [node, hold] of this.holds) if (isExpired(hold)) this.remove(node)
      for (const draft of this.drafts.values()) if (isExpired(draft)) draft.discard()
      this.schedule()
    })
  }
}

const holds = /* @__PURE__ */ new Feature('holds', container => new Holds(container))

/** The names of the selectors that have committed since the last sweep, for each that has holds. */
const unswept = /* @__PURE__ */ new Map<Holds, Set<string>>()

/** Every reader of a commit has subscribed. */
export function sweepHolds(): void {
  for (const [each, committedNames] of unswept) each.sweep(committedNames)
}

export function holdsOf(container: Container): Holds {
  return holds.of(container)
}

/** An instance with no ttl needs no hold, and most have none. */
function isMortal(node: KeyedNode): boolean {
  return node.status !== 'Destroyed' && (isInstance(node) ? node.ttl !== undefined : isCache(node))
}

function isHeldForGood(node: KeyedNode): boolean {
  return linksTo(node).some(
    ({ sub }) => !(sub instanceof Hold) && !(sub as { isGone?: boolean }).isGone,
  )
}
