import { findOrCreateInstance, type AnyAtomInstance } from '../../ecosystem/atoms/index.js'
import { getDefaultEcosystem } from '../../ecosystem/createEcosystem.js'
import type { Ecosystem } from '../../ecosystem/Ecosystem.js'
import { hasDocument, renderState } from '../../ecosystem/snapshots/index.js'
import { DEV, flushListeners, isDisposed, started, warnOnce } from '../../graph/index.js'
import { getContexts, type Provided } from '../binding/contexts.js'
import { changesAnything, previewOf } from '../binding/Preview.js'
import { useContext, useReducer } from '../binding/react.js'
import type { View } from '../binding/Reader.js'
import { useBeforePaint } from '../binding/useBeforePaint.js'
import { useIsHydrating } from '../binding/useIsHydrating.js'

/** @internal */
interface Render {
  readonly isHydrating: boolean
  readonly provided: Provided | undefined
}

/** Returns the nearest provider's ecosystem, or else the default one, whose id is `'@@global'`. */
export function useEcosystem(): Ecosystem {
  const ecosystem = useProvidedEcosystem()

  // The component may hydrate it in this render, and mounted readers must wait for the commit.
  const render = renderState()
  if (!render.isRendering && hasDocument()) {
    render.isRendering = true
    void Promise.resolve().then(() => (render.isRendering = false))
  }

  // What it reads from the ecosystem lacks a snapshot that has yet to be applied.
  const showings = useContext(getContexts().ecosystem)?.showings ?? []
  const preview = previewOf(ecosystem.container, showings)
  const isEarly = preview && changesAnything(preview)
  const [, renderAgain] = useReducer(() => ({}), undefined)
  useBeforePaint(() => {
    endRender()
    if (isEarly) renderAgain()
  })
  return ecosystem
}

/** @internal For hooks that do not hand the ecosystem out. */
export function useProvidedEcosystem(): Ecosystem {
  const provided = useContext(getContexts().ecosystem)
  // eslint-disable-next-line react-hooks/rules-of-hooks -- A component cannot gain or lose a provider.
  return provided?.ecosystem ?? ecosystemFor({ isHydrating: useIsHydrating(), provided })
}

/** @internal The instance that a render means, in its ecosystem and its scopes. */
export function instanceFor(
  render: Render,
  atom: unknown,
  params: unknown[] | undefined,
  last: View | undefined,
): AnyAtomInstance {
  const { container } = ecosystemFor(render)
  const bound = render.provided?.scopes?.bind(atom) ?? atom
  const instance = last?.reader.source as AnyAtomInstance | undefined

  // In a large family, a lookup misses the processor's cache, and is a tenth of a row's update.
  const isSame =
    instance?.container === container &&
    instance.template === bound &&
    params?.length === 1 &&
    params[0] === instance.packedParams &&
    container.monitor === undefined &&
    !isDisposed(instance) &&
    instance.template.hasDefaultIds()
  return isSame ? started(instance) : findOrCreateInstance(container, bound, params)
}

/** @internal The ecosystem that a render works in. */
export function ecosystemFor(render: Render): Ecosystem {
  if (render.provided !== undefined) return render.provided.ecosystem

  if (DEV && render.isHydrating && !hasDocument()) {
    warnOnce(
      'An ionium hook ran on the server with no provider, so its state is shared by all requests. Wrap the app in an EcosystemProvider.',
    )
  }
  return getDefaultEcosystem()
}

function endRender(): void {
  renderState().isRendering = false
  flushListeners()
}
