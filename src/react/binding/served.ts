import { isInstance, type AnyAtomInstance } from '../../ecosystem/atoms/index.js'
import { isCache } from '../../ecosystem/selectors/index.js'
import { clientState, findHydrator, hasDocument } from '../../ecosystem/snapshots/index.js'
import { lastWriteAt, linksFrom, type Computation, type GraphNode } from '../../graph/index.js'
import { DERIVED, Moment } from './Moment.js'

// A boundary may hydrate long after the page has come alive. It has to render what the server did,
// which is the snapshot's value, or failing that what the first hydrated reader showed.

const firstShown = /* @__PURE__ */ new WeakMap<GraphNode, unknown>()

class Served extends Moment {
  readonly isServed = true
  readonly wroteAt = lastWriteAt()

  protected recall(node: Computation): unknown {
    if (isInstance(node)) return servedStateOf(node)
    return isCache(node) && !node.ecosystem.ssr ? DERIVED : node.value
  }
}

/** A thousand rows may hydrate with one selector that has a thousand inputs. */
let last: Served | undefined

/** What the server rendered. */
export function served(): Moment | undefined {
  if (!hasDocument()) return undefined
  if (last === undefined) void Promise.resolve().then(() => (last = undefined))
  return last?.wroteAt === lastWriteAt() ? last : (last = new Served())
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

function servedStateOf(instance: AnyAtomInstance): unknown {
  const entry = findHydrator(instance.container)?.servedState(instance)
  if (entry !== undefined) return entry.state
  if (instance.ecosystem.ssr) return instance.getState()

  if (firstShown.has(instance)) return firstShown.get(instance)
  const owned = clientState.find(instance.container)?.get(instance)
  return owned && owned.store === instance.binding?.store ? owned.serverState : instance.getState()
}
