import { deferError, isThenable, untracked } from '../../graph/index.js'
import type { Untyped } from '../../store/actionTypes.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import type { Observable } from '../../store/types.js'
import { cleanUp, type Cleanup } from '../nodes/index.js'
import { expireAfter } from './expiry.js'

/** How long an instance outlives its last dependent: in milliseconds, or until something happens. */
export type AtomInstanceTtl = number | Promise<Untyped> | Observable<Untyped>

/** A ttl, or a function that gives one each time it starts. */
export type TtlSetting = AtomInstanceTtl | (() => AtomInstanceTtl) | undefined

/** Something that has a ttl. */
interface Expiring {
  readonly id: string
  /** Set while its ttl is running. */
  cancelTtl: Cleanup | undefined
  destroy(): void
}

/** Starts the ttl of an instance that has turned stale. Returns whether it has run out already. */
export function startTtl(instance: Expiring, setting: TtlSetting): boolean {
  try {
    const ttl = typeof setting === 'function' ? untracked(setting) : setting
    if (ttl === 0) return true
    if (!isEndless(ttl)) countDown(instance, ttl!)
  } catch (error) {
    deferError(error)
  }
  return false
}

export function stopTtl(instance: Expiring): void {
  if (instance.cancelTtl === undefined) return
  cleanUp(instance.cancelTtl)
  instance.cancelTtl = undefined
}

export function isEndless(ttl: TtlSetting): boolean {
  return ttl == null || (typeof ttl === 'number' && (ttl < 0 || ttl === Infinity))
}

function countDown(expiring: Expiring, ttl: AtomInstanceTtl): void {
  // Unset when the ttl is cancelled, since a promise that never settles would keep it in memory.
  let instance: Expiring | undefined = expiring
  let stop: Cleanup | undefined
  const expire = (): void => instance?.destroy()
  expiring.cancelTtl = () => {
    instance = undefined
    stop?.()
  }

  if (typeof ttl === 'number') {
    stop = expireAfter(expire, ttl)
  } else if (isThenable(ttl)) {
    ttl.then(expire, expire)
  } else if (typeof ttl.subscribe === 'function') {
    const subscription = ttl.subscribe(expire)
    stop = () => subscription.unsubscribe()
    // It may have emitted during `subscribe`.
    if (instance === undefined) stop()
  } else {
    throw new TypeError(
      `The ttl of atom "${expiring.id}" must be a number, a promise or an observable. Received ${detailedTypeof(ttl)}`,
    )
  }
}
