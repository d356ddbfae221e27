import { EXTERNAL, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import {
  ensureFresh,
  isSame,
  isSameOutcome,
  outcomeOf,
  tick,
  UNKNOWN,
  untracked,
  type Failure,
  type Outcome,
} from '../../graph/index.js'
import type { Bridge } from './Bridge.js'
import type { Moment } from './Moment.js'
import { pastAfter } from './Past.js'
import { Reader, type Owner, type View } from './Reader.js'

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useSelector' }

/** What one render asks for. */
export interface Selection {
  readonly selector: ((value: unknown) => unknown) | undefined
  readonly compare: (previous: unknown, next: unknown) => boolean
}

interface SelectionView extends View {
  readonly selection: Selection
  /** The newest outcome of the source that is known to give this view. */
  input: Outcome
}

/** A reader that shows a part of its source, picked by a function that may change at each render. */
export class SelectionReader extends Reader {
  /** `last` is what the component had from the reader before, which `compare` may keep. */
  constructor(
    owner: Owner,
    source: Bridge,
    private readonly firstSelection: Selection,
    last: View | undefined,
  ) {
    super(owner, source, LABEL, false)
    this.latest = last!
  }

  /** `view` as this render's selector sees it. That needs no look at the live source. */
  reselect(view: View, selection: Selection, moment: Moment | undefined): View {
    const { input, selection: old } = view as SelectionView
    if (old.selector === selection.selector && old.compare === selection.compare) return view

    // The input has followed the writes that made no difference to the old selector.
    const past = view.failure ? undefined : pastAfter(view.at, moment)
    const value = past ? past.valueOf(this.source) : UNKNOWN
    return this.pick(
      value === UNKNOWN ? input : { failure: undefined, value },
      view.at,
      selection,
      view,
    )
  }

  override isCurrent(view: View): boolean {
    if (!this.gives(this.source, view)) return false
    if (!isSameOutcome((view as SelectionView).input, this.source))
      (view as SelectionView).input = outcomeOf(this.source)
    return true
  }

  override isAt(view: View, moment: Moment): boolean {
    const value = moment.valueOf(this.source)
    return value !== UNKNOWN && this.gives({ failure: undefined, value }, view)
  }

  override preview(view: View, moment: Moment): View {
    const value = this.valueAt(moment)
    if (value === UNKNOWN || isSame(value, this.source.value)) return view
    return this.pick({ failure: undefined, value }, tick(), (view as SelectionView).selection, view)
  }

  /** A view that has not committed was picked by an older selector than the one on screen. */
  protected override mayBeOutdated(): boolean {
    return this.latest.at > this.shown.at || super.mayBeOutdated()
  }

  protected override capture(): View {
    return this.pick(this.source, tick(), this.selection, this.latest)
  }

  protected override readAt(moment: Moment | undefined): View {
    ensureFresh(this.source)
    const value = moment && moment.kind !== 'served' ? moment.valueOf(this.source) : UNKNOWN
    if (value === UNKNOWN) return this.capture()
    const view = this.pick(
      { failure: undefined, value },
      tick(),
      this.selection,
      this.shown ?? this.latest,
    )
    return view.failure ? this.capture() : view
  }

  private get selection(): Selection {
    return (this.shown as SelectionView | undefined)?.selection ?? this.firstSelection
  }

  private gives(outcome: Outcome, view: View): boolean {
    const { input, selection } = view as SelectionView
    return (
      isSameOutcome(input, outcome) || isSameOutcome(this.pick(outcome, 0, selection, view), view)
    )
  }

  private pick(from: Outcome, at: number, selection: Selection, last?: View): SelectionView {
    const { compare, selector } = selection
    let { failure, value }: { failure: Failure | undefined; value: unknown } = from
    if (last?.placeholderFor) last = this.shown

    try {
      if (!failure && selector) value = untracked(() => selector(value))
      if (!failure && last && !last.failure && compare(last.value, value)) value = last.value
    } catch (error) {
      failure = { error }
    }

    return {
      reader: this,
      at,
      value,
      failure,
      promiseWatch: undefined,
      isDestroyed: false,
      placeholderFor: undefined,
      appliedIn: 0,
      announcedAt: 0,
      selection,
      input: outcomeOf(from),
    }
  }
}
