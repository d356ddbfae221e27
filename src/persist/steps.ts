import { isThenable, shared, untracked } from '../graph/index.js'
import type { PersistStorage } from './types.js'

// Storage, migrations and schemas may each be synchronous or not. An async function would make
// `localStorage` too late for a first evaluation and for `pagehide`, so the work is in generators.

/** Work that pauses only where it meets a promise. */
export type Steps<Result = void> = Generator<PromiseLike<unknown>, Result, unknown>

/** `yield* awaited(value)` is `await value`, without the pause if that is no promise. */
export function* awaited<T>(value: T | PromiseLike<T>): Steps<T> {
  return isThenable(value) ? ((yield value) as T) : value
}

/** The result of `steps`, unless they have to pause. Then they are given up. */
export function resultAtOnce<T>(steps: Steps<T>): T | undefined {
  const step = steps.next()
  if (step.done) return step.value
  step.value.then(undefined, () => {})
  return undefined
}

/**
 * Runs `steps`, which must not throw, after all earlier work on the same key, even that of a store
 * that has been destroyed since. Returns a promise only if they could not finish at once.
 */
export function runInOrder(
  storage: PersistStorage,
  key: string,
  steps: Steps<unknown>,
): Promise<void> | undefined {
  const queues = shared('storageQueues', () => new WeakMap<object, Map<string, Promise<void>>>())
  const lastByKey = queues.get(storage) ?? new Map<string, Promise<void>>()
  const start = (): Promise<void> | undefined => resume(steps, () => steps.next())

  const done = (lastByKey.get(key)?.then(start) ?? start())?.finally(() => {
    if (lastByKey.get(key) === done) lastByKey.delete(key)
  })
  if (done !== undefined) queues.set(storage, lastByKey.set(key, done))
  return done
}

function resume(
  steps: Steps<unknown>,
  advance: () => IteratorResult<PromiseLike<unknown>>,
): Promise<void> | undefined {
  const step = untracked(advance)
  if (step.done) return undefined
  return Promise.resolve(step.value).then(
    value => resume(steps, () => steps.next(value)),
    error => resume(steps, () => steps.throw(error)),
  )
}
