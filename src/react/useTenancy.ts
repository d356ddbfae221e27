import * as React from 'react'
import { withoutFlush } from '../graph/index.js'
import { isReact18 } from './isReact18.js'

/** Something that a component holds from its commit until it really unmounts or moves on. */
export interface Tenant<Step> {
  /** A render that used it has committed. */
  commit(step: Step): void
  /** May be called more than once. */
  release(): void
}

/** On React 18, those whose effects StrictMode may still replay, which it does right after mount. */
const fresh = /* @__PURE__ */ new Set<object>()

/**
 * Holds a tenant through StrictMode's replay, a new suspension and a hidden `<Activity>`, none of
 * which cleans up an insertion effect. The release waits for the passive cleanup, by when every
 * component that takes over in the same commit has its own hold.
 *
 * Its effects are made once. React keeps each render's, and collecting them is most of an update.
 */
export class Tenancy<Step> {
  /** Its insertion effect has been cleaned up, and not set up again. */
  isRetired = false
  /** The step of its latest render, which is the only one that can still commit. */
  rendered: Step | undefined = undefined
  readonly deps = [this]

  private committed: Step | undefined = undefined
  /** Its passive effect is set up. */
  private isConnected = false

  constructor(private readonly tenant: Tenant<Step>) {}

  readonly enter = (): (() => void) => {
    this.isRetired = false
    this.tenant.commit((this.committed = this.rendered!))
    return this.retire
  }

  readonly connect = (): (() => void) => {
    this.isConnected = true
    if (isReact18) markFresh(this)
    return this.disconnect
  }

  private readonly retire = (): void => {
    this.isRetired = true
    if (!this.isConnected) this.releaseHidden()
  }

  private readonly disconnect = (): void => {
    this.isConnected = false
    if (this.isRetired) this.tenant.release()
    else if (!('Activity' in React)) this.releaseSuspended()
  }

  /**
   * A hidden tree has no passive effect left to clean up. If a render has come since the last
   * commit, this may be an update, and the setup that follows at once will tell.
   */
  private releaseHidden(): void {
    if (this.rendered === this.committed) withoutFlush(() => this.tenant.release())
    else void Promise.resolve().then(() => this.isRetired && this.tenant.release())
  }

  /**
   * Before `<Activity>`, React skips the insertion cleanups of a tree that unmounts while it is
   * suspended. There, only StrictMode's replay disconnects a tree that stays, and not for long.
   */
  private releaseSuspended(): void {
    const release = (): void => {
      this.isRetired = true
      this.tenant.release()
    }
    if (isReact18 && !fresh.has(this)) release()
    else void Promise.resolve().then(() => this.isConnected || release())
  }
}

/** Commits `step` to the tenant. `deps` change with the step, and with the tenancy. */
export function useTenancy<Step>(tenancy: Tenancy<Step>, step: Step, deps: unknown[]): void {
  tenancy.rendered = step
  React.useInsertionEffect(tenancy.enter, deps)
  React.useEffect(tenancy.connect, tenancy.deps)
}

function markFresh(tenancy: object): void {
  if (fresh.add(tenancy).size === 1) void Promise.resolve().then(() => fresh.clear())
}
