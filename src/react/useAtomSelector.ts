import { haveDepsChanged } from '../ecosystem/nodes/index.js'
import {
  findOrCreateCache,
  isCache,
  type AnySelectable,
  type AnySelector,
  type Selectable,
  type SelectorCache,
} from '../ecosystem/selectors/index.js'
import { SelectorReader } from './subscription/SelectorReader.js'
import { servedResultOf } from './subscription/served.js'
import { useSubscription, type Render } from './subscription/useSubscription.js'
import type { View } from './subscription/View.js'
import { ecosystemOf } from './useEcosystem.js'

/**
 * Returns a selector's result, and re-renders only when that changes. It never suspends. A selector
 * written inline runs in every render, and keeps one cache.
 */
export function useAtomSelector<T, Args extends unknown[]>(
  selectable: Selectable<T, Args>,
  ...args: Args
): T
export function useAtomSelector<T, Args extends unknown[]>(cache: SelectorCache<T, Args>): T
export function useAtomSelector(selectable: AnySelectable, ...args: unknown[]): unknown {
  return useSubscription(render => select(render, selectable, args)).value
}

function select(render: Render, selectable: AnySelectable, args: unknown[]): View {
  const { isHydrating, subscription, view } = render
  const ecosystem = ecosystemOf(render)
  const reader = view?.reader as SelectorReader | undefined

  if (reader && !isCache(selectable) && areSameArgs(selectable, args, reader.source.args)) {
    const kept = reader.source.ecosystem === ecosystem && reader.follow(selectable, view!)
    if (kept) return kept
    args = reader.source.args
  }

  const cache = findOrCreateCache(ecosystem.container, selectable, args)
  if (reader?.source === cache) return reader.revisit(view!)

  const { shown } = new SelectorReader(subscription, cache)
  if (isHydrating) shown.value = servedResultOf(cache)
  return shown
}

function areSameArgs(selector: AnySelector, args: unknown[], oldArgs: unknown[]): boolean {
  const compare = typeof selector === 'function' ? undefined : selector?.argsComparator
  return compare ? compare(args, oldArgs) : !haveDepsChanged(oldArgs, args)
}
