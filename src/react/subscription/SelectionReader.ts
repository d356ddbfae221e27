import { EXTERNAL, type EdgeLabel } from '../../ecosystem/nodes/index.js'
import {
  isSameOutcome,
  outcomeOf,
  tick,
  untracked,
  type Failure,
  type Outcome,
} from '../../graph/index.js'
import type { Bridge } from './Bridge.js'
import { Reader } from './Reader.js'
import type { Subscription } from './Subscription.js'
import type { View } from './View.js'

const LABEL: EdgeLabel = { flags: EXTERNAL, operation: 'useSelector' }

/** What one render asks for. */
export interface Selection {
  readonly selector: ((value: unknown) => unknown) | undefined
  readonly compare: (previous: unknown, next: unknown) => boolean
}

interface SelectionView extends View {
  readonly selection: Selection
  /** The newest outcome of the source that is known to give this view, and the clock for it. */
  input: Outcome
  inputAt: number
}

/** A reader that shows a part of its source, picked by a function that may change at each render. */
export class SelectionReader extends Reader {
  /** Returns the first view of a new reader. `last` is what the component had from the one before. */
  static create(
    subscription: Subscription,
    source: Bridge,
    selection: Selection,
    last?: View,
  ): View {
    const reader = new SelectionReader(subscription, source, LABEL, false)
    return (reader.shown = reader.latest = reader.pick(source, tick(), selection, last))
  }

  /** `view` as this render's selector sees it. That needs no look at the live source. */
  reselect(view: View, selection: Selection): View {
    const { input, inputAt, selection: old } = view as SelectionView
    if (old.selector === selection.selector && old.compare === selection.compare) return view
    return this.pick(input, inputAt, selection, view)
  }

  override isCurrent(view: View): boolean {
    const known = view as SelectionView
    if (isSameOutcome(known.input, this.source)) return true
    if (!isSameOutcome(this.pick(this.source, 0, known.selection, view), view)) return false

    known.input = outcomeOf(this.source)
    known.inputAt = tick()
    return true
  }

  protected override capture(): View {
    // The constructor asks before there is a selection.
    const { selection } = (this.shown ?? {}) as Partial<SelectionView>
    return selection ? this.pick(this.source, tick(), selection, this.latest) : super.capture()
  }

  private pick(from: Outcome, at: number, selection: Selection, last?: View): SelectionView {
    const { compare, selector } = selection
    let { failure, value }: { failure: Failure | undefined; value: unknown } = from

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
      isWaiting: false,
      isDestroyed: false,
      selection,
      input: outcomeOf(from),
      inputAt: at,
    }
  }
}
