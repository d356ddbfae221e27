import { untracked } from '../../graph/evaluate.js'
import { deferError } from '../../graph/flush.js'
import { isThenable, recordOf } from '../../graph/promises.js'
import { detailedTypeof } from '../../store/detailedTypeof.js'
import { setExpiry } from '../timers.js'
import type { AtomInstanceTtl, Cleanup } from '../types/atoms.js'
import type { AnyAtomInstance } from '../types/generics.js'

/** `setTimeout` fires at once when it is given more than this. */
const MAX_DELAY = 2 ** 31 - 1

type TtlSetting = AtomInstanceTtl | (() => AtomInstanceTtl) | undefined

/** The ttl that applies to `instance`, or `undefined` if it never expires. */
export function ttlOf({ api, ecosystem, template }: AnyAtomInstance): TtlSetting {
  const ttl = api?.ttl ?? template.ttl ?? ecosystem.atomDefaults?.ttl
  return isEndless(ttl) ? undefined : ttl
}

/** Starts the ttl of an instance that has turned stale. Returns whether it has run out already. */
export function startTtl(instance: AnyAtomInstance): boolean {
  try {
    const setting = ttlOf(instance)
    const ttl = typeof setting === 'function' ? untracked(setting) : setting
    if (ttl === 0) return true
    if (!isEndless(ttl)) countDown(instance, ttl!)
  } catch (error) {
    deferError(error)
  }
  return false
}

function isEndless(ttl: TtlSetting): boolean {
  return ttl == null || (typeof ttl === 'number' && (ttl < 0 || ttl === Infinity))
}

function countDown(instance: AnyAtomInstance, ttl: AtomInstanceTtl): void {
  let isOver = false
  let stop: Cleanup | undefined
  const expire = (): void => {
    if (!isOver) instance.destroy()
  }
  const wait = (delay: number): void => {
    const next = delay > MAX_DELAY ? () => wait(delay - MAX_DELAY) : expire
    const timer = setExpiry(next, Math.min(delay, MAX_DELAY))
    stop = () => clearTimeout(timer)
  }
  instance.cancelTtl = () => {
    isOver = true
    stop?.()
  }

  if (typeof ttl === 'number') {
    wait(ttl)
  } else if (isThenable(ttl)) {
    const record = recordOf(ttl)
    record.whenSettled(expire)
    stop = () => record.forget(expire)
  } else if (typeof ttl.subscribe === 'function') {
    const subscription = ttl.subscribe(expire)
    stop = () => subscription.unsubscribe()
    // It may have emitted during `subscribe`.
    if (isOver) stop()
  } else {
    throw new TypeError(
      `The ttl of atom "${instance.id}" must be a number, a promise or an observable. Received ${detailedTypeof(ttl)}`,
    )
  }
}
