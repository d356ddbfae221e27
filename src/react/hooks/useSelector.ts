import { bridgeOf, type ExternalStore } from '../binding/Bridge.js'
import { SelectionReader, type Selection } from '../binding/SelectionReader.js'
import { useView } from '../binding/useView.js'

type Compare<T> = (previous: T, next: T) => boolean
type CompareOption<T> = Compare<T> | { compare?: Compare<T> }

/**
 * Returns what `selector` picks from a standalone atom, an event store or an actor, and re-renders
 * only when that differs. While `compare` says that it is equal, the earlier one is returned.
 */
export function useSelector<Value, Selected = Value>(
  source: ExternalStore<Value>,
  selector?: (value: Value) => Selected,
  compare?: CompareOption<NoInfer<Selected>>,
): Selected {
  const selection = {
    compare: (typeof compare === 'function' ? compare : compare?.compare) ?? Object.is,
    selector,
  } as Selection

  return useView((subscription, view, moment) => {
    const bridge = bridgeOf(source)
    const reader = view?.reader as SelectionReader | undefined
    if (reader?.source === bridge)
      return reader.reselect(reader.revisit(view!, moment), selection, moment)

    bridge.poll()
    return new SelectionReader(
      subscription,
      bridge,
      selection,
      view?.placeholderFor ? reader!.shown : view,
    ).start(moment)
  }).value as Selected
}
