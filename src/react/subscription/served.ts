import { isInstance } from '../../ecosystem/brands.js'
import type { AnyAtomInstance } from '../../ecosystem/types/generics.js'
import type { AnySelectorCache } from '../../ecosystem/types/getters.js'
import type { GraphNode } from '../../graph/GraphNode.js'
import { inputsOf, replay } from './replay.js'

// A boundary may hydrate long after the page has come alive. It has to render what the server did,
// which is the snapshot's value, or failing that what the first hydrated reader showed.

const firstShown = /* @__PURE__ */ new WeakMap<AnyAtomInstance, unknown>()

export function servedStateOf(instance: AnyAtomInstance): unknown {
  const served = instance.ecosystem.hydrator?.servedState(instance)
  if (served !== undefined) return served.state
  if (instance.ecosystem.ssr || typeof document === 'undefined') return instance.getState()

  if (firstShown.has(instance)) return firstShown.get(instance)
  const owned = instance.ecosystem.clientOwned?.get(instance)
  return owned && owned.store === instance.binding?.store ? owned.serverState : instance.getState()
}

export function servedResultOf(cache: AnySelectorCache): unknown {
  const { ecosystem } = cache
  if (ecosystem.ssr || typeof document === 'undefined') return cache.value

  const isAsServed = inputsOf(cache, 0).every(input => Object.is(servedStateOf(input), input.value))
  return isAsServed ? cache.value : replay(ecosystem, cache, [], servedStateOf)
}

/** A reader of `source` has hydrated. */
export function rememberServed(source: GraphNode): void {
  for (const instance of isInstance(source) ? [source] : inputsOf(source, 0)) {
    if (!firstShown.has(instance)) firstShown.set(instance, servedStateOf(instance))
  }
}
