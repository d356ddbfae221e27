import { deferError, isThenable, untracked } from '../../graph/index.js'
import type { Untyped } from '../../store/actionTypes.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import type { Observable } from '../../store/types.js'
import { cleanUp, type Cleanup } from '../nodes/index.js'
import { setExpiry } from './expiry.js'

/** `setTimeout` fires at once when it is given more than this. */
const MAX_DELAY = 2 ** 31 - 1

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
  const wait = (delay: number): void => {
    const next = delay > MAX_DELAY ? () => wait(delay - MAX_DELAY) : expire
    const timer = setExpiry(next, Math.min(delay, MAX_DELAY))
    stop = () => clearTimeout(timer)
  }
  expiring.cancelTtl = () => {
    instance = undefined
    stop?.()
  }

  if (typeof ttl === 'number') {
    wait(ttl)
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
