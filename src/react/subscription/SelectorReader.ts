import type { AnyAtomInstance } from '../../ecosystem/atoms/index.js'
import { EXTERNAL, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import {
  isSameResult,
  nameOf,
  selectorFamilies,
  type AnySelector,
  type AnySelectorCache,
} from '../../ecosystem/selectors/index.js'
import {
  commitRun,
  ensureFresh,
  hasDependencies,
  isTentative,
  onlyDependentOf,
  runTentatively,
  withoutNotifying,
  type Failure,
} from '../../graph/index.js'
import { Reader } from './Reader.js'
import { inputsOf, replay } from './replay.js'
import type { Subscription } from './Subscription.js'
import type { View } from './View.js'

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useAtomSelector' }

interface SelectorView extends View {
  /** The reference that gave `value`. */
  selector?: AnySelector
  /** Once a newer view has been sent: the states that this one saw, of the atoms changed `since`. */
  past?: { readonly since: number; readonly states: Map<AnyAtomInstance, unknown> }
}

/** A reader of a selector cache, which lets the cache follow a selector that is written inline. */
export class SelectorReader extends Reader {
  declare readonly source: AnySelectorCache

  constructor(subscription: Subscription, cache: AnySelectorCache) {
    super(subscription, cache, LABEL, false)
  }

  /** The view of this cache for `selector`, with unchanged args. None if it needs another cache. */
  follow(selector: AnySelector, view: SelectorView): View | undefined {
    const cache = this.source
    if (cache.isDestroyed) return undefined
    if (selector === cache.selectorRef) {
      // A render that did not commit may have put it there.
      return selector === view.selector ? this.revisit(view) : this.capture()
    }

    const isInline =
      this.ownsCache() &&
      !selectorFamilies.of(cache.container).has(selector) &&
      nameOf(selector) === nameOf(cache.selectorRef)
    if (!isInline) return undefined
    const past = view.at < this.latest.at && this.runInPast(selector, view)
    // Even for a render of the past, the cache has to follow what the new reference reads.
    const present = this.adopt(selector)
    if (!past) return present
    // The view that waits in the transition stays current, so that this commit does not hurry it.
    Object.assign(this.latest, { failure: present.failure, selector, value: present.value })
    return past
  }

  protected override verify(): void {
    const cache = this.source
    if (isTentative(cache) && cache.selectorRef === (this.shown as SelectorView).selector) {
      commitRun(cache)
    }
    super.verify()
  }

  /** The cache has not logged its error, since that might never have reached a render. */
  override throwFailure(failure: Failure): never {
    if (!failure.isLogged) this.source.log(failure.error)
    failure.isLogged = true
    throw failure.error
  }

  override sendCurrent(): View {
    if (this.ownsCache()) {
      this.keepPast(this.latest)
      if (this.shown !== this.latest) this.keepPast(this.shown)
    }
    return super.sendCurrent()
  }

  /** Until an adoption commits, the cache runs another selector than the one on screen. */
  protected override isUnsure(): boolean {
    return super.isUnsure() || isTentative(this.source)
  }

  protected override capture(): View {
    const view: SelectorView = super.capture()
    view.selector = this.source.selectorRef
    return view
  }

  private ownsCache(): boolean {
    return this.source.family.size === 1 && onlyDependentOf(this.source) === this
  }

  /** Runs the cache with a new reference. It keeps its old dependencies too, until the commit. */
  private adopt(selector: AnySelector): View {
    const cache = this.source
    const families = selectorFamilies.of(cache.container)

    ensureFresh(cache)
    families.delete(cache.selectorRef)
    families.set(selector, cache.family)
    cache.selectorRef = selector
    cache.handle = cache
    // The reader is about to show the result, so it is not told.
    withoutNotifying(this, () => runTentatively(cache))
    this.listenForHints()
    return this.capture()
  }

  /**
   * An urgent render must not show what a pending transition has written, so the selector runs on
   * the states that `view` saw. Gives up if it reads a changed atom whose old state is not known.
   */
  private runInPast(selector: AnySelector, view: SelectorView): View | undefined {
    const { past } = view
    if (past === undefined || view.failure !== undefined) return undefined

    let isKnown = true
    const result = replay(this.source.container, selector, this.source.args, instance => {
      if (past.states.has(instance)) return past.states.get(instance)
      const isAsCreated =
        !hasDependencies(instance) && instance.ranBeforeAt + instance.writtenAt === 0
      if (instance.changedAt > past.since && !isAsCreated) isKnown = false
      return instance.getState()
    })
    if (!isKnown) return undefined

    const value = isSameResult(selector, result, view.value) ? view.value : result
    return { ...view, selector, value } as SelectorView
  }

  private keepPast(view: SelectorView): void {
    const since = this.source.ranBeforeAt
    const { states } = (view.past ??= { since, states: new Map() })

    for (const { dep, oldValue, value, version } of inputsOf(this.source, since)) {
      const instance = dep as AnyAtomInstance
      // A link that is newer than the change has never seen the state before it.
      if (states.has(instance) || version > instance.changedAt) continue
      states.set(instance, Object.is(value, instance.value) ? oldValue : value)
    }
  }
}
