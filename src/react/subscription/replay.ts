import { findOrCreateInstance } from '../../ecosystem/atoms/lookup.js'
import { isCache, isInstance } from '../../ecosystem/brands.js'
import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { selectorOf } from '../../ecosystem/selectors/family.js'
import type { AnyAtomInstance } from '../../ecosystem/types/generics.js'
import type { AnySelectable, AtomGetters } from '../../ecosystem/types/getters.js'
import { inScope } from '../../graph/evaluate.js'
import type { GraphNode } from '../../graph/GraphNode.js'
import type { Link } from '../../graph/links.js'

/** Runs a selector, uncached, in a world where each instance has the state that `stateOf` gives. */
export function replay(
  ecosystem: Ecosystem,
  selectable: AnySelectable,
  args: unknown[],
  stateOf: (instance: AnyAtomInstance) => unknown,
): unknown {
  const get = (atom: unknown, params?: unknown[]): unknown =>
    stateOf(findOrCreateInstance(ecosystem, atom, params))
  const select = (inner: AnySelectable, ...innerArgs: unknown[]): unknown =>
    isCache(inner)
      ? select(inner.selectorRef, ...inner.args)
      : selectorOf(inner)(getters, ...innerArgs)
  const getters = { ...ecosystem.getters, get, select } as AtomGetters

  return inScope(ecosystem, () => select(selectable, ...args))
}

/** The links by which a cache, or one that it selects, reads instances that have changed `since`. */
export function inputsOf(cache: GraphNode, since: number): Link[] {
  const inputs: Link[] = []
  const caches = new Set([cache])

  for (const { deps } of caches) {
    for (let link = deps; link !== undefined; link = link.nextDep) {
      const { dep } = link
      if (isCache(dep)) {
        if (dep.ranAt > since) caches.add(dep)
      } else if (isInstance(dep) && dep.changedAt > since) {
        inputs.push(link)
      }
    }
  }
  return inputs
}
