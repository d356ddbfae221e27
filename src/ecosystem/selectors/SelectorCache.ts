/* eslint-disable @typescript-eslint/no-explicit-any -- The defaults must fit every cache. */
import {
  ensureFresh,
  hasDependents,
  isStatic,
  linksTo,
  markRecomputed,
  setFailure,
  type GraphNode,
} from '../../graph/index.js'
import { brandOf } from '../../store/is.js'
import {
  CACHE,
  KeyedNode,
  type Container,
  type EvaluationSourceType,
  type Path,
} from '../nodes/index.js'
import type { AnySelectorCache, AtomSelectorOrConfig } from './definitions.js'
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
  readonly path: Path | undefined

  /** @internal */
  constructor(
    container: Container,
    id: string,
    family: SelectorFamily,
    selectorRef: AtomSelectorOrConfig<T, Args>,
    args: Args,
    path: Path | undefined,
  ) {
    super(container, id)
    this.selectorRef = selectorRef
    this.args = args
    this.family = family
    this.path = path
  }

  /** `true` once it has been destroyed. */
  get isDestroyed(): true | undefined {
    return this.status === 'Destroyed' || undefined
  }

  /** The selector's current result. */
  get result(): T {
    ensureFresh(this)
    return this.value
  }

  /** @internal */
  override get sourceType(): EvaluationSourceType {
    return 'AtomSelector'
  }

  /** @internal */
  get isChangeExplained(): true {
    return true
  }

  /** @internal */
  compute(): void {
    const observation = this.beginRun()
    try {
      this.update(this.callSelector())
      observation?.succeed()
    } catch (error) {
      this.fail(error)
      observation?.succeed()
    } finally {
      this.endRun()
      observation?.end()
    }
  }

  /** @internal A spread costs as much as a small selector does, and most have one arg or none. */
  callSelector(): T {
    const { args, container } = this
    const selector = selectorOf<T, unknown[]>(this.selectorRef as never)
    if (args.length > 1) return selector(container.getters, ...args)
    return args.length === 0 ? selector(container.getters) : selector(container.getters, args[0])
  }

  /** @internal Keeps `error` for hooks, whose component may be about to unmount, or throws it. */
  fail(error: unknown): void {
    if (!isHeldByHooksAlone(this)) {
      this.log(error)
      this.setFault(error)
      throw error
    }
    setFailure(this, { error })
    markRecomputed(this, this.value)
  }

  /** @internal */
  update(result: T): void {
    if (this.ranBeforeAt === 0) {
      this.value = result
      return
    }

    const { failure, value } = this
    const isKept = isSameResult(this.selectorRef, result, value)
    if (isKept && failure === undefined) return

    setFailure(this, undefined)
    if (!isKept) this.value = result
    markRecomputed(this, value)
    if (isKept) return
    this.container.monitor?.stateChanged(this, result, value)
  }

  /** @internal */
  log(error: unknown): void {
    console.error(`The ecosystem encountered an error while running selector "${this.id}":`, error)
  }

  /** @internal */
  override onUnwatched(): GraphNode | undefined {
    return this.status === 'Active' && !hasDependents(this) ? this : undefined
  }

  /** @internal */
  unregister(): void {
    this.family.size--
    this.container.caches.remove(this, this.family, this.path)
  }
}

export function isCache(value: unknown): value is AnySelectorCache {
  return brandOf(value) === CACHE
}

/** Whether all that `cache` feeds, through other caches or not, can throw its error in a render. */
function isHeldByHooksAlone(cache: GraphNode): boolean {
  const reached = new Set([cache])

  for (const node of reached) {
    if (!hasDependents(node)) return false
    for (const link of linksTo(node)) {
      if (isCache(link.sub)) reached.add(link.sub)
      else if (!isStatic(link) && !(link.sub as { throwsInRender?: true }).throwsInRender)
        return false
    }
  }
  return true
}
