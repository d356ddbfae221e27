import { deferFlush, recordWrite, shared, type GraphNode } from '../../graph/index.js'
import type { AnyAtomInstance, AnyStore } from '../atoms/index.js'
import { cleanUp, Feature } from '../nodes/index.js'

// Some state comes from the browser alone, such as what is in its storage. The server's HTML and
// its snapshots know nothing of it, so it has to wait for the one and win over the other.

/** For each instance with such state: the store that holds it, and what a server has in that. */
export const clientState = /* @__PURE__ */ new Feature(
  'clientState',
  () => new WeakMap<GraphNode, { serverState: unknown; store: AnyStore }>(),
)

/** What the React binding says of the render in progress. */
interface RenderState {
  /** A component has taken an ecosystem, and may be about to hydrate it. */
  isRendering: boolean
  /** A hook is reading for server HTML. */
  isHydrating: boolean
  readonly waiting: (() => void)[]
}

export function renderState(): RenderState {
  return shared('renderState', () => ({ isRendering: false, isHydrating: false, waiting: [] }))
}

/** From now on no snapshot sets `instance`, or anything that is derived from it. */
export function claimForClient(
  instance: AnyAtomInstance,
  store: AnyStore,
  serverState: unknown,
): void {
  clientState.of(instance.container).set(instance, { serverState, store })
  recordWrite(instance)
}

/**
 * Calls `callback` now, unless a hook is hydrating server HTML. Then it is called when that commits,
 * before any layout effect, or in the next task if that comes first.
 */
export function afterHydratingRender(callback: () => void): void {
  const { isHydrating, waiting } = renderState()
  if (!isHydrating) return callback()
  waiting.push(callback)
  setTimeout(endHydratingRender)
}

export function endHydratingRender(): void {
  const { waiting } = renderState()
  if (waiting.length > 0) deferFlush(() => waiting.splice(0).forEach(callback => cleanUp(callback)))
}
