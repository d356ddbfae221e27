/* eslint-disable @typescript-eslint/no-explicit-any -- The defaults must fit every cache. */
import { catchUp } from '../../graph/evaluate.js'
import { FAILED } from '../../graph/flags.js'
import type { GraphNode } from '../../graph/GraphNode.js'
import { markRecomputed } from '../../graph/links.js'
import { CACHE, isCache } from '../brands.js'
import type { Ecosystem } from '../Ecosystem.js'
import { setFault } from '../faults.js'
import { KeyedNode } from '../KeyedNode.js'
import type { AtomSelectorOrConfig } from '../types/getters.js'
import type { EvaluationSourceType } from '../types/graph.js'
import { isSameResult, selectorOf, type SelectorFamily } from './family.js'

/** One selector's result, for one list of args, kept up to date. */
export class SelectorCache<T = any, Args extends unknown[] = any[]> extends KeyedNode<T> {
  static get $$typeof(): symbol {
    return CACHE
  }

  /** The function or the config that it runs. */
  selectorRef: AtomSelectorOrConfig<T, Args>
  readonly args: Args

  /** @internal */
  readonly family: SelectorFamily

  /** @internal */
  constructor(
    ecosystem: Ecosystem,
    id: string,
    family: SelectorFamily,
    selectorRef: AtomSelectorOrConfig<T, Args>,
    args: Args,
  ) {
    super(ecosystem, id)
    this.selectorRef = selectorRef
    this.args = args
    this.family = family
    this.isChangeExplained = true
  }

  /** `true` once it has been destroyed. */
  get isDestroyed(): true | undefined {
    return this.status === 'Destroyed' || undefined
  }

  /** The selector's current result. */
  get result(): T {
    catchUp(this)
    return this.value
  }

  /** @internal */
  override get sourceType(): EvaluationSourceType {
    return 'AtomSelector'
  }

  /** @internal */
  compute(): void {
    const observation = this.beginRun()
    try {
      this.update(selectorOf(this.selectorRef)(this.ecosystem.getters, ...this.args))
      observation?.succeed()
    } catch (error) {
      this.fail(error)
      observation?.succeed()
    } finally {
      this.journal?.endRun()
      observation?.end()
    }
  }

  /** @internal Keeps `error` for hooks, whose component may be about to unmount, or throws it. */
  fail(error: unknown): void {
    if (!isHeldByHooksAlone(this)) {
      this.log(error)
      setFault(this, error)
      throw error
    }
    this.failure = { error }
    this.flags |= FAILED
    markRecomputed(this)
  }

  /** @internal */
  update(result: T): void {
    if (this.ranBeforeAt === 0) {
      this.value = result
      return
    }

    const { failure, value } = this
    const isSame = isSameResult(this.selectorRef, result, value)
    if (isSame && failure === undefined) return

    this.failure = undefined
    this.flags &= ~FAILED
    if (!isSame) this.value = result
    markRecomputed(this)
    if (isSame) return
    this.ecosystem.mods?.stateChanged(this, { cache: this, newState: result, oldState: value })
  }

  /** @internal */
  log(error: unknown): void {
    console.error(`The ecosystem encountered an error while running selector "${this.id}":`, error)
  }

  /** @internal */
  override onUnwatched(): GraphNode | undefined {
    return this.status === 'Active' && !this.hasDependents() ? this : undefined
  }

  /** @internal */
  unregister(): void {
    this.family.size--
    this.ecosystem.selectors.caches.remove(this, this.family.id, this.args)
  }
}

/** Whether all that `cache` feeds, through other caches or not, can throw its error in a render. */
function isHeldByHooksAlone(cache: GraphNode): boolean {
  const reached = new Set([cache])

  for (const node of reached) {
    if (node.subs === undefined && (node as KeyedNode).anchor?.subs === undefined) return false
    for (let link = node.subs; link !== undefined; link = link.nextSub) {
      if (isCache(link.sub)) reached.add(link.sub)
      else if (!('throwsInRender' in link.sub)) return false
    }
  }
  return true
}
