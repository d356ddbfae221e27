import { isInstance, lendersOf, storeOf } from '../../ecosystem/atoms/index.js'
import { isKeyed, type KeyedNode } from '../../ecosystem/nodes/index.js'
import { isCache } from '../../ecosystem/selectors/index.js'
import { clientState, findHydrator, hasDocument } from '../../ecosystem/snapshots/index.js'
import { lastWriteAt, UNKNOWN, walk, type Computation, type GraphNode } from '../../graph/index.js'
import { DERIVED, Moment } from './Moment.js'

// A boundary may hydrate long after the page has come alive. It has to render what the server did,
// which is the snapshot's value, or what the first hydrated reader showed, or what follows from those.

interface Kept {
  readonly state: unknown
}

const hydrated = /* @__PURE__ */ new WeakSet<GraphNode>()
/** What has been worked out for a hydrating render, which may differ from the present. */
const shown = /* @__PURE__ */ new WeakMap<GraphNode, Kept>()
const firstShown = /* @__PURE__ */ new WeakMap<GraphNode, Kept>()

class Served extends Moment {
  readonly kind = 'served'
  readonly wroteAt = lastWriteAt()

  protected recall(node: Computation): unknown {
    if (!isKeyed(node)) return node.value
    const kept = keptFor(node)
    if (kept || node.ecosystem.ssr) return kept ? kept.state : node.value

    // It may return the store of another atom.
    const owner = lendersOf(node).find(each => storeOf(each) === storeOf(node)) as
      KeyedNode | undefined
    return owner?.container === node.container ? this.valueOf(owner) : DERIVED
  }

  /** The present is the best guess for an atom, and better than none for what derives from it. */
  protected override derive(node: Computation): unknown {
    const value = super.derive(node)
    if (!isAtom(node)) return value
    const state = value === UNKNOWN ? node.value : value
    shown.set(node, { state })
    return state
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
  walk(source, hydrated, node => {
    if (isAtom(node))
      firstShown.set(node, keptFor(node) ?? shown.get(node) ?? { state: node.value })
  })
}

/** A keyed atom or a function atom. A standalone one outlives the page, so nothing is kept for it. */
function isAtom(node: GraphNode): node is KeyedNode {
  return isKeyed(node) && !isCache(node)
}

function keptFor(node: KeyedNode): Kept | undefined {
  const entry = isInstance(node) ? findHydrator(node.container)?.servedState(node) : undefined
  if (entry !== undefined || node.ecosystem.ssr) return entry
  if (firstShown.has(node)) return firstShown.get(node)

  const owned = clientState.find(node.container)?.get(node)
  return owned && owned.store === storeOf(node) ? { state: owned.serverState } : undefined
}
