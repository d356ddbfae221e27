import * as React from 'react'

/** Something that a component holds from its commit until it really unmounts or moves on. */
export interface Tenant<Step> {
  /** Its insertion effect has been cleaned up, and not set up again. */
  isRetired: boolean
  /** Its passive effect is set up. */
  isConnected: boolean
  /** A render that used it has committed. */
  commit(step: Step): void
  /** May be called more than once. */
  release(): void
}

/**
 * Holds `tenant` through StrictMode's replay, a new suspension and a hidden `<Activity>`, none of
 * which cleans up an insertion effect. The release waits for the passive cleanup, by when every
 * component that takes over in the same commit has its own hold.
 */
export function useTenancy<Step>(tenant: Tenant<Step>, step: Step): void {
  React.useInsertionEffect(() => {
    tenant.isRetired = false
    tenant.commit(step)
    return () => retire(tenant)
  }, [tenant, step])

  React.useEffect(() => {
    tenant.isConnected = true
    return () => disconnect(tenant)
  }, [tenant])
}

function retire(tenant: Tenant<never>): void {
  tenant.isRetired = true
  // A hidden tree has no passive effect left to clean up.
  if (!tenant.isConnected) void Promise.resolve().then(() => tenant.isRetired && tenant.release())
}

function disconnect(tenant: Tenant<never>): void {
  tenant.isConnected = false
  if (tenant.isRetired) return tenant.release()

  // Before `<Activity>`, React skips the insertion cleanups of a tree that unmounts while it is
  // suspended. There, only StrictMode's replay disconnects a tree that stays, and not for long.
  if ('Activity' in React) return
  void Promise.resolve().then(() => {
    if (tenant.isConnected) return
    tenant.isRetired = true
    tenant.release()
  })
}
