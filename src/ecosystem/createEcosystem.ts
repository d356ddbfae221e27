import { shared } from '../graph/index.js'
import { Ecosystem, type AnyContext, type EcosystemConfig } from './Ecosystem.js'
import { getEcosystem, register } from './registry.js'

const DEFAULT_ID = '@@global'

/**
 * Makes an ecosystem and registers it, or returns the one that has this `id` already. With `ssr`,
 * it always makes a new one and does not register it, so that requests share nothing.
 */
export function createEcosystem<Context extends AnyContext = Ecosystem['context']>(
  config: EcosystemConfig<Context> = {},
): Ecosystem<Context> {
  if (config.ssr) return new Ecosystem(config)

  const existing = config.id === undefined ? undefined : getEcosystem(config.id)
  const ecosystem = existing ?? new Ecosystem(config)
  register(ecosystem)
  return ecosystem
}

/** The ecosystem of code that names none. Destroying it empties it, and it is used again. */
export function getDefaultEcosystem(): Ecosystem {
  const registered = getEcosystem(DEFAULT_ID)
  if (registered !== undefined) return registered

  const ecosystem = shared(DEFAULT_ID, () => new Ecosystem({ id: DEFAULT_ID }))
  register(ecosystem)
  return ecosystem
}
