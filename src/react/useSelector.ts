import type { Subscription } from '../graph/index.js'
import { bridgeOf } from './subscription/Bridge.js'
import { SelectionReader, type Selection } from './subscription/SelectionReader.js'
import { useSubscription } from './subscription/useSubscription.js'

/** Anything that has a current value, and tells its subscribers when that changes. */
export type ExternalStore<Value> = {
  subscribe(next: () => void, error?: (error: unknown) => void): Subscription | (() => void)
} & ({ get(): Value } | { get?: undefined; getSnapshot(): Value })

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

  return useSubscription(({ subscription, view }) => {
    const bridge = bridgeOf(source)
    const reader = view?.reader as SelectionReader | undefined
    if (reader?.source === bridge) return reader.reselect(reader.revisit(view!), selection)

    bridge.poll()
    return SelectionReader.create(subscription, bridge, selection, view)
  }).value as Selected
}
