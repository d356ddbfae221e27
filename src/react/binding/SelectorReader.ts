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
  isDisposed,
  isSame,
  isStale,
  isTentative,
  listenForAnyWrite,
  onlyDependentOf,
  runTentatively,
  UNKNOWN,
  withoutNotifying,
  type Failure,
} from '../../graph/index.js'
import type { Moment } from './Moment.js'
import { pastAfter } from './Past.js'
import { Reader, type Owner, type View } from './Reader.js'
import type { Update } from './Update.js'

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useAtomSelector' }

interface SelectorView extends View {
  /** The reference that gave `value`. */
  selector?: AnySelector
}

/** A reader of a selector cache, which lets the cache follow a selector that is written inline. */
export class SelectorReader extends Reader {
  declare readonly source: AnySelectorCache
  /** Whether the cache has changed its selector, so that its earlier results say nothing. */
  private isInline = false
  /** The updates whose views have not committed, with the times of those. */
  private unshown: [at: number, update: Update][] | undefined = undefined

  constructor(owner: Owner, cache: AnySelectorCache) {
    super(owner, cache, LABEL, false)
  }

  /** The view of this cache for `selector`, with unchanged args. None if it needs another cache. */
  follow(selector: AnySelector, view: SelectorView, moment: Moment | undefined): View | undefined {
    const cache = this.source
    if (cache.isDestroyed) return undefined
    if (selector === view.selector && selector === cache.selectorRef)
      return this.revisit(view, moment)

    // A render that did not commit may have put it there.
    if (selector !== cache.selectorRef) {
      const isInline =
        cache.family.size === 1 &&
        onlyDependentOf(cache) === this &&
        !selectorFamilies.of(cache.container).has(selector) &&
        nameOf(selector) === nameOf(cache.selectorRef)
      if (!isInline) return undefined
      this.adopt(selector)
    }
    ensureFresh(cache)
    return this.rerun(selector, view, moment)
  }

  override isAt(view: SelectorView, moment: Moment): boolean {
    const { inputs, selector, value } = view
    if (!this.isInline) return super.isAt(view, moment)

    // An input that has gone has lost its links, so it seems the same at every moment.
    const hasSameInputs = inputs
      ? [...inputs].every(
          ([node, input]) => !isDisposed(node) && isSame(moment.valueOf(node), input),
        )
      : view === this.latest && !moment.affects(this.source)
    if (hasSameInputs) return true
    const result = moment.select(this.source, selector!).value
    return result !== UNKNOWN && !view.failure && isSameResult(selector!, result, value)
  }

  override onCommit(): void {
    const { shown, source: cache } = this
    this.unshown = shown === this.latest ? undefined : this.unshown?.filter(([at]) => at > shown.at)
    if (isTentative(cache) && cache.selectorRef === (shown as SelectorView).selector)
      commitRun(cache)
  }

  /** The cache has not logged its error, since that might never have reached a render. */
  override throwFailure(failure: Failure): never {
    if (!failure.isLogged) this.source.log(failure.error)
    failure.isLogged = true
    throw failure.error
  }

  /** It may have been queued by a write that changed nothing, which it asks for while tentative. */
  override perform(): void {
    if (isDisposed(this)) return
    this.abandon()
    const update = this.onChange()
    if (update) (this.unshown ??= []).push([this.latest.at, update])
    this.listenWhileTentative()
  }

  /** Until an adoption commits, the cache runs another selector than the one on screen. */
  protected override mayBeOutdated(): boolean {
    return isTentative(this.source) || super.mayBeOutdated()
  }

  /** What a moment has kept for the cache may come from an earlier selector. */
  protected override valueAt(moment: Moment): unknown {
    const { isInline, source } = this
    if (!isInline || !moment.affects(source)) return super.valueAt(moment)
    return moment.select(source, source.selectorRef).value
  }

  protected override capture(): View {
    const view: SelectorView = super.capture()
    view.selector = this.source.selectorRef
    return view
  }

  /** Runs the cache with a new reference. It keeps its old dependencies too, until the commit. */
  private adopt(selector: AnySelector): void {
    const cache = this.source
    const families = selectorFamilies.of(cache.container)

    ensureFresh(cache)
    families.delete(cache.selectorRef)
    families.set(selector, cache.family)
    cache.selectorRef = selector
    cache.handle = cache
    this.isInline = true
    // The reader is about to show the result, so it is not told.
    withoutNotifying(this, () => runTentatively(cache))
    this.listenWhileTentative()
  }

  /** What `selector` gives without the updates that this render leaves out. */
  private rerun(selector: AnySelector, view: View, moment: Moment | undefined): View {
    const present = this.capture()
    const missed = this.unshown?.flatMap(([at, update]) => (at > view.at ? update : [])) ?? []
    const past = pastAfter(view.at, moment, missed)
    if (past === undefined || (missed.length === 0 && !past.affects(this.source))) return present

    const { inputs, value: result } = past.select(this.source, selector)
    if (result === UNKNOWN) return present
    const value =
      !view.failure && !view.placeholderFor && isSameResult(selector, result, view.value)
        ? view.value
        : result
    if (missed.length === 0 && !present.failure && isSameResult(selector, present.value, value))
      return present

    // The view that waits in the transition stays current, so that this commit does not hurry it.
    if (missed.length > 0 && !this.latest.placeholderFor)
      Object.assign(this.latest, present, { at: this.latest.at })
    const at = missed.length > 0 ? view.at : present.at
    return { ...present, at, failure: undefined, inputs, value } as SelectorView
  }

  private listenWhileTentative(): void {
    if (isTentative(this.source) && !isStale(this.source)) listenForAnyWrite(this)
  }
}
