import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import { checkConfig, warnOnce, type ConfigShape } from '../graph/index.js'
import { detailedTypeof } from '../store/detailedTypeof.js'

/** The options that every injector of a store has. */
export const STORE_OPTIONS: ConfigShape = { hydrate: 'boolean', subscribe: 'boolean' }

/** In development, warns of `deps` or a config of the wrong form, in the first evaluation. */
export function checkCall(
  { status, template }: AnyAtomInstance,
  injector: string,
  deps: unknown,
  config?: unknown,
  shape: ConfigShape = {},
): void {
  if (status !== 'Initializing') return
  const subject = `In atom "${template.key}", ${injector}`
  if (deps != null && !Array.isArray(deps)) {
    warnOnce(`${subject} takes an array of deps second. Received ${detailedTypeof(deps)}.`)
  }
  checkConfig(subject, config, shape)
}
