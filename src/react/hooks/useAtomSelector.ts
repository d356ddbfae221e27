import { haveDepsChanged } from '../../ecosystem/nodes/index.js'
import {
  findOrCreateCache,
  isCache,
  type AnySelectable,
  type AnySelector,
  type Selectable,
  type SelectorCache,
} from '../../ecosystem/selectors/index.js'
import { SelectorReader } from '../binding/SelectorReader.js'
import { useView } from '../binding/useView.js'
import { ecosystemFor } from './useEcosystem.js'

/**
 * Returns a selector's result, and re-renders only when that changes. It never suspends. A selector
 * written inline runs in every render, and keeps one cache.
 */
export function useAtomSelector<T, Args extends unknown[]>(
  selectable: Selectable<T, Args>,
  ...args: Args
): T
export function useAtomSelector<T, Args extends unknown[]>(cache: SelectorCache<T, Args>): T
export function useAtomSelector(given: AnySelectable, ...givenArgs: unknown[]): unknown {
  return useView((subscription, view, moment) => {
    const ecosystem = ecosystemFor(subscription)
    const bound = subscription.provided?.scopes?.bindSelector(given, givenArgs)
    const selectable = bound?.[0] ?? given
    let args = bound?.[1] ?? givenArgs
    const reader = view?.reader as SelectorReader | undefined

    if (reader && !isCache(selectable) && areSameArgs(selectable, args, reader.source.args)) {
      const kept = reader.source.ecosystem === ecosystem && reader.follow(selectable, view!, moment)
      if (kept) return kept
      args = reader.source.args
    }

    const cache = findOrCreateCache(ecosystem.container, selectable, args)
    if (reader?.source === cache) return reader.revisit(view!, moment)
    return new SelectorReader(subscription, cache).start(moment)
  }).value
}

function areSameArgs(selector: AnySelector, args: unknown[], oldArgs: unknown[]): boolean {
  const compare = typeof selector === 'function' ? undefined : selector?.argsComparator
  return compare ? compare(args, oldArgs) : !haveDepsChanged(oldArgs, args)
}
