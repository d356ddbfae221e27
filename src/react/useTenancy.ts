import * as React from 'react'
import { withoutFlush } from '../graph/flush.js'
import { isReact18 } from './isReact18.js'

/** Something that a component holds from its commit until it really unmounts or moves on. */
export interface Tenant<Step> {
  /** Its insertion effect has been cleaned up, and not set up again. */
  isRetired: boolean
  /** Its passive effect is set up. */
  isConnected: boolean
  /** The step of its latest render, committed or not. */
  rendered: Step | undefined
  /** A render that used it has committed. */
  commit(step: Step): void
  /** May be called more than once. */
  release(): void
}

/** On React 18, those whose effects StrictMode may still replay, which it does right after mount. */
const fresh = /* @__PURE__ */ new Set<object>()

/**
 * Holds `tenant` through StrictMode's replay, a new suspension and a hidden `<Activity>`, none of
 * which cleans up an insertion effect. The release waits for the passive cleanup, by when every
 * component that takes over in the same commit has its own hold.
 */
export function useTenancy<Step>(tenant: Tenant<Step>, step: Step): void {
  tenant.rendered = step

  React.useInsertionEffect(() => {
    tenant.isRetired = false
    tenant.commit(step)
    return () => retire(tenant, step)
  }, [tenant, step])

  React.useEffect(() => {
    tenant.isConnected = true
    if (isReact18()) markFresh(tenant)
    return () => disconnect(tenant)
  }, [tenant])
}

function retire<Step>(tenant: Tenant<Step>, step: Step): void {
  tenant.isRetired = true
  if (tenant.isConnected) return

  // A hidden tree has no passive effect left to clean up. If a render has come since this step,
  // this may be an update, and the setup that follows at once will tell.
  if (tenant.rendered === step) withoutFlush(() => tenant.release())
  else void Promise.resolve().then(() => tenant.isRetired && tenant.release())
}

function disconnect<Step>(tenant: Tenant<Step>): void {
  tenant.isConnected = false
  if (tenant.isRetired) return tenant.release()

  // Before `<Activity>`, React skips the insertion cleanups of a tree that unmounts while it is
  // suspended. There, only StrictMode's replay disconnects a tree that stays, and not for long.
  if ('Activity' in React) return
  const release = (): void => {
    tenant.isRetired = true
    tenant.release()
  }
  if (isReact18() && !fresh.has(tenant)) release()
  else void Promise.resolve().then(() => tenant.isConnected || release())
}

function markFresh(tenant: object): void {
  if (fresh.add(tenant).size === 1) void Promise.resolve().then(() => fresh.clear())
}
