import { isInstance } from '../../ecosystem/atoms/index.js'
import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import type { Timer } from '../../ecosystem/lifetime/index.js'
import { edgesOf, type KeyedNode } from '../../ecosystem/nodes/index.js'
import type { PromiseWatch } from '../../ecosystem/promises/index.js'
import { isCache, nameOf } from '../../ecosystem/selectors/index.js'
import { hasDocument } from '../../ecosystem/snapshots/index.js'
import { anchorOf, deferFlush, isStatic, linksFrom, linksTo, Listener } from '../../graph/index.js'
import { afterGrace } from '../expiry.js'
import type { Tenancy } from '../useTenancy.js'

/** Renders this many milliseconds apart, or closer, may be parts of one attempt. */
const EPOCH = 250

/** Keeps a node alive between a render and its commit. Users and plugins do not see it. */
class Hold extends Listener {
  /** The hook call that took it. */
  taker: object | undefined = undefined
  /** What the render suspended on next, which is likely to be the taker's own wait. */
  awaited: PromiseWatch | undefined = undefined

  constructor(
    readonly id: string,
    /** Whether it stands in for a selector cache that a later render has replaced. */
    readonly isInherited: boolean,
  ) {
    super()
  }

  onChange(): void {}
}

/** The holds that were taken in one epoch. A render that suspends needs all that it has read. */
interface Cohort {
  readonly holds: Map<KeyedNode, Hold>
  readonly waits: Set<PromiseWatch>
  timer: Timer | undefined
}

const byEcosystem = /* @__PURE__ */ new WeakMap<Ecosystem, Holds>()

export function holdsOf(ecosystem: Ecosystem): Holds {
  let holds = byEcosystem.get(ecosystem)
  if (holds === undefined) byEcosystem.set(ecosystem, (holds = new Holds()))
  return holds
}

/** What an ecosystem keeps for renders that have not committed, and may never. */
export class Holds {
  private readonly cohorts = new Map<number, Cohort>()
  /** The names of the selectors that have committed since the last sweep. */
  private readonly committedNames = new Set<string>()
  /** The holds that have been taken since the last suspension or commit. */
  private readonly recent = new Set<Hold>()
  private isSweepDue = false

  /** A render has read `node`. */
  hold(node: KeyedNode, taker: object, isHydrating: boolean): void {
    // This may be a server, where no commit comes and no timer may be left running.
    if (isHydrating && (isInstance(node) || !hasDocument())) return
    if (!isMortal(node)) return

    const cohort = this.currentCohort()
    deferFlush(() => addHold(cohort, node, false))
    const hold = cohort.holds.get(node)
    if (hold !== undefined && !hold.awaited?.isBlocking) {
      hold.taker = taker
      this.recent.add(hold)
    }
    if (!isHydrating && cohort.timer === undefined) this.renew(cohort)
  }

  /** A render has suspended, so what it has read must outlast the wait. */
  wait(watch: PromiseWatch): void {
    for (const hold of this.recent) hold.awaited = watch
    this.recent.clear()

    const cohort = this.currentCohort()
    if (cohort.waits.has(watch)) return
    cohort.waits.add(watch)

    void watch.whenWoken().then(() => {
      cohort.waits.delete(watch)
      this.renew(cohort)
    })
  }

  /** A reader has subscribed to `node`, and holds it from now on, but not for a suspended render. */
  handOver(node: KeyedNode, taker: object): void {
    if (this.cohorts.size === 0) return
    this.isSweepDue = true
    if (isCache(node)) this.committedNames.add(nameOf(node.selectorRef))

    for (const cohort of this.cohorts.values()) {
      const hold = cohort.holds.get(node)
      if (hold?.taker === taker || !hold?.awaited?.isBlocking) removeHold(cohort, node)
    }
  }

  /**
   * Every try at a render makes a cache for an inline selector, and one commits. This drops the
   * others. A cache of the same name may belong to a suspended render, so what it read stays held.
   */
  sweep(): void {
    if (!this.isSweepDue) return
    this.isSweepDue = false

    deferFlush(() => {
      for (const cohort of this.cohorts.values()) {
        for (const [node, { isInherited }] of cohort.holds) {
          if (!isCache(node) || linksTo(node).some(link => !isStatic(link))) continue
          if (!isInherited && !this.committedNames.has(nameOf(node.selectorRef))) continue
          for (const input of edgesOf(linksFrom(node)).keys()) addHold(cohort, input, true)
          removeHold(cohort, node)
        }
      }
      for (const cohort of this.cohorts.values()) {
        for (const [node, hold] of cohort.holds) {
          if (hold.isInherited && isHeldForGood(node)) removeHold(cohort, node)
        }
      }
    })
    this.committedNames.clear()
    this.recent.clear()
    this.dropIfEmpty()
  }

  private currentCohort(): Cohort {
    const epoch = Math.floor(Date.now() / EPOCH)
    let cohort = this.cohorts.get(epoch)
    if (cohort === undefined) {
      this.cohorts.set(epoch, (cohort = { holds: new Map(), waits: new Set(), timer: undefined }))
    }
    return cohort
  }

  private renew(cohort: Cohort): void {
    if (this.dropIfEmpty()) return
    clearTimeout(cohort.timer)
    cohort.timer = afterGrace(() => {
      cohort.timer = undefined
      this.expire()
    })
  }

  private expire(): void {
    this.recent.clear()
    const isAlive = (epoch: number): boolean => {
      const cohort = this.cohorts.get(epoch)
      return cohort !== undefined && (cohort.timer !== undefined || cohort.waits.size > 0)
    }

    deferFlush(() => {
      for (const [epoch, cohort] of this.cohorts) {
        if ([epoch - 1, epoch, epoch + 1].some(isAlive)) continue
        this.cohorts.delete(epoch)
        for (const hold of cohort.holds.values()) hold.stop()
      }
    })
  }

  /** With nothing held and nothing awaited, no timer is left behind. */
  private dropIfEmpty(): boolean {
    const cohorts = [...this.cohorts.values()]
    if (cohorts.some(({ holds, waits }) => holds.size + waits.size > 0)) return false

    for (const { timer } of cohorts) clearTimeout(timer)
    this.cohorts.clear()
    return true
  }
}

/** An instance with no ttl needs no hold, and most have none. */
function isMortal(node: KeyedNode): boolean {
  return node.status !== 'Destroyed' && (isInstance(node) ? node.ttl !== undefined : isCache(node))
}

function isHeldForGood(node: KeyedNode): boolean {
  return linksTo(node).some(
    ({ sub }) =>
      !(sub instanceof Hold) && !(sub as { tenancy?: Tenancy<unknown> }).tenancy?.isRetired,
  )
}

function addHold({ holds }: Cohort, node: KeyedNode, isInherited: boolean): void {
  if (holds.has(node) || !isMortal(node)) return
  const hold = new Hold(node.id, isInherited)
  holds.set(node, hold)
  hold.listenTo(anchorOf(node))
}

function removeHold({ holds }: Cohort, node: KeyedNode): void {
  const hold = holds.get(node)
  holds.delete(node)
  hold?.stop()
}
