import {
  findOrCreateInstance,
  isInstance,
  type AnyAtomInstance,
  type AtomGetters,
} from '../../ecosystem/atoms/index.js'
import type { Container } from '../../ecosystem/nodes/index.js'
import { isCache, selectorOf, type AnySelectable } from '../../ecosystem/selectors/index.js'
import { linksFrom, withOwner, type Dependency, type GraphNode } from '../../graph/index.js'

/** Runs a selector, uncached, in a world where each instance has the state that `stateOf` gives. */
export function replay(
  container: Container,
  selectable: AnySelectable,
  args: unknown[],
  stateOf: (instance: AnyAtomInstance) => unknown,
): unknown {
  const get = (atom: unknown, params?: unknown[]): unknown =>
    stateOf(findOrCreateInstance(container, atom, params))
  const select = (inner: AnySelectable, ...innerArgs: unknown[]): unknown =>
    isCache(inner)
      ? select(inner.selectorRef, ...inner.args)
      : selectorOf(inner)(getters, ...innerArgs)
  const getters = { ...container.getters, get, select } as AtomGetters

  return withOwner(container, () => select(selectable, ...args))
}

/** The links by which a cache, or one that it selects, reads instances that have changed `since`. */
export function inputsOf(cache: GraphNode, since: number): Dependency[] {
  const inputs: Dependency[] = []
  const caches = new Set([cache])

  for (const each of caches) {
    for (const link of linksFrom(each)) {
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
