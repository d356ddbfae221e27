// When nodes and their effects begin and end: ttl, overrides, wipes, and mounted providers.

export { expireAfter, setExpiry, type Timer } from './expiry.js'
export { inTurn } from './inTurn.js'
export {
  assertArray,
  changeOverrides,
  functionOverrides,
  hasKey,
  overriddenKeys,
  overrideOf,
  type FunctionOverride,
  type OverrideKey,
} from './overrides.js'
export { parkedEffects, providers, queueEffect } from './providers.js'
export { isEndless, startTtl, stopTtl, type AtomInstanceTtl, type TtlSetting } from './ttl.js'
export { destroyAll, destroyTogether, destroyUntilNone } from './wipe.js'
