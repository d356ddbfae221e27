import { useContext } from 'react'
import { getDefaultEcosystem } from '../ecosystem/createEcosystem.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { hasDocument } from '../ecosystem/snapshots/index.js'
import { DEV, warnOnce } from '../graph/index.js'
import { getContexts } from './contexts.js'
import type { Render } from './subscription/useSubscription.js'
import { useIsHydrating } from './useIsHydrating.js'

/** Returns the nearest provider's ecosystem, or else the default one, whose id is `'@@global'`. */
export function useEcosystem(): Ecosystem {
  const provided = useContext(getContexts().ecosystem)
  // eslint-disable-next-line react-hooks/rules-of-hooks -- A component cannot gain or lose a provider.
  return provided?.ecosystem ?? ecosystemOf({ isHydrating: useIsHydrating(), provided })
}

/** @internal The ecosystem that a render works in. */
export function ecosystemOf(render: Pick<Render, 'isHydrating' | 'provided'>): Ecosystem {
  if (render.provided !== undefined) return render.provided.ecosystem

  if (DEV && render.isHydrating && !hasDocument()) {
    warnOnce(
      'An ionium hook ran on the server with no provider, so its state is shared by all requests. Wrap the app in an EcosystemProvider.',
    )
  }
  return getDefaultEcosystem()
}
