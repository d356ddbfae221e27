import { isInstance, type AnyAtomInstance } from '../../ecosystem/atoms/index.js'
import type { AnySelectorCache } from '../../ecosystem/selectors/index.js'
import { clientState, findHydrator, hasDocument } from '../../ecosystem/snapshots/index.js'
import { lastWriteAt, linksFrom, now, type GraphNode } from '../../graph/index.js'
import { inputsOf, replay } from './replay.js'

// A boundary may hydrate long after the page has come alive. It has to render what the server did,
// which is the snapshot's value, or failing that what the first hydrated reader showed.

const firstShown = /* @__PURE__ */ new WeakMap<GraphNode, unknown>()
const results = /* @__PURE__ */ new WeakMap<GraphNode, { at: number; result: unknown }>()

export function servedStateOf(instance: AnyAtomInstance): unknown {
  const served = findHydrator(instance.container)?.servedState(instance)
  if (served !== undefined) return served.state
  if (instance.ecosystem.ssr || !hasDocument()) return instance.getState()

  if (firstShown.has(instance)) return firstShown.get(instance)
  const owned = clientState.find(instance.container)?.get(instance)
  return owned && owned.store === instance.binding?.store ? owned.serverState : instance.getState()
}

export function servedResultOf(cache: AnySelectorCache): unknown {
  const { ecosystem } = cache
  if (ecosystem.ssr || !hasDocument()) return cache.value

  // A thousand rows may hydrate with one selector that has a thousand inputs.
  const known = results.get(cache)
  if (known !== undefined && known.at >= Math.max(cache.ranAt, lastWriteAt())) return known.result

  const inputs = inputsOf(cache, 0).map(({ dep }) => dep as AnyAtomInstance)
  const isAsServed = inputs.every(input => Object.is(servedStateOf(input), input.value))
  const result = isAsServed ? cache.value : replay(cache.container, cache, [], servedStateOf)
  results.set(cache, { at: now(), result })
  return result
}

/** A reader of `source` has hydrated, so the server had what is upstream of that as it is now. */
export function rememberServed(source: GraphNode): void {
  const upstream = [source]

  for (const node of upstream) {
    if (firstShown.has(node)) continue
    firstShown.set(node, isInstance(node) ? servedStateOf(node) : undefined)
    for (const link of linksFrom(node)) upstream.push(link.dep)
  }
}
