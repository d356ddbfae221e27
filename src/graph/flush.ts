import { LoopDetector, QUIET_ROUNDS } from './LoopDetector.js'
import { runtime, type Job, type JobQueue } from './runtime.js'

export function enqueue(queue: JobQueue, job: Job): void {
  queue.jobs[queue.tail++] = job
}

/** Keeps `error`, if it is the first, for the outermost `releaseFlush` to throw. */
export function deferError(error: unknown): void {
  runtime.failure ??= { error }
}

/** Calls `callback` under a hold that is already open, and defers what it throws. */
export function attempt(callback: () => unknown): void {
  try {
    callback()
  } catch (error) {
    deferError(error)
  }
}

/** Makes flushes wait for the matching `releaseFlush`. */
export function holdFlush(): void {
  runtime.holds++
}

/** Makes the end of the open holds flush, instead of leaving the work to a timer. */
export function requestFlush(): void {
  runtime.isFlushDue = true
}

/** Ends a hold. The last one flushes or sets the timer, then throws the first deferred error. */
export function releaseFlush(): void {
  if (runtime.holds > 1) {
    runtime.holds--
    return
  }

  try {
    if (runtime.isFlushDue) drainAll()
    else if (hasQueuedWork()) flushLater()
  } finally {
    runtime.holds = 0
  }

  const { failure } = runtime
  if (failure !== undefined) {
    runtime.failure = undefined
    throw failure.error
  }
}

/** Makes the error that is ending the outermost hold win over those deferred under it. */
export function preferError(error: unknown): void {
  if (runtime.holds === 1) runtime.failure = { error }
}

/** Calls `callback` under a hold. Its own error reaches its caller, even inside another hold. */
export function holding<T>(callback: () => T, release = releaseFlush): T {
  holdFlush()
  try {
    return callback()
  } catch (error) {
    preferError(error)
    throw error
  } finally {
    release()
  }
}

/** Calls `callback` and returns its result. Its writes land at once, and flush together after it. */
export function batch<T>(callback: () => T): T {
  openBatch()
  return holding(callback)
}

/** Makes a batch flush when it ends. In an evaluation, that is left to the batch's writes. */
export function openBatch(): void {
  if (runtime.readers.length === 0) requestFlush()
}

/** Does all the queued work now, or at the end of the open holds. */
export function flush(): void {
  requestFlush()
  if (runtime.holds > 0) return
  holdFlush()
  releaseFlush()
}

/** Brings listeners up to date ahead of a flush that is still to come. Effects keep waiting. */
export function flushListeners(): void {
  if (runtime.holds === 0 && countUrgent() + runtime.listeners.tail > 0) holding(drainListeners)
}

/** Calls `callback` where no listener may run, as in a render. A due flush gets a microtask. */
export function withoutFlush<T>(callback: () => T): T {
  return runtime.holds > 0 ? callback() : holding(callback, releaseForLater)
}

function releaseForLater(): void {
  if (runtime.isFlushDue) flushSoon()
  runtime.isFlushDue = false
  releaseFlush()
}

/** Does the queued work in a microtask, unless a flush comes first. */
export function flushSoon(): void {
  if (runtime.isFlushSoon) return
  runtime.isFlushSoon = true
  void Promise.resolve().then(() => {
    if (runtime.isFlushSoon) flush()
  })
}

export function hasQueuedWork(): boolean {
  return countQueued() > 0
}

function countQueued(): number {
  return countUrgent() + runtime.listeners.tail + runtime.effects.tail + runtime.reports.tail
}

function countUrgent(): number {
  return runtime.evaluations.tail + runtime.runEffects.tail + runtime.mountEffects.tail
}

/** Nothing tells whether an earlier timer is still alive, so new work always gets a timer. */
function flushLater(): void {
  const last = runtime.timer?.source === setTimeout ? runtime.timer : undefined
  const stamp = countQueued() + runtime.wroteAt
  if (last?.stamp === stamp) return

  if (last?.handle !== undefined) clearTimeout(last.handle)
  const handle = setTimeout(flush, 0)
  runtime.timer = { handle: last && handle, source: setTimeout, stamp }
}

function drainAll(): void {
  drainEffects()
  if (runtime.reports.tail > 0) drain(runtime.reports, drainEffects)
  runtime.isFlushDue = runtime.isFlushSoon = false
  runtime.timer = undefined
}

function drainEffects(): void {
  drainListeners()
  if (runtime.effects.tail > 0) drain(runtime.effects, drainListeners)
}

function drainListeners(): void {
  drainMountEffects()
  if (runtime.listeners.tail > 0) drain(runtime.listeners, drainMountEffects)
}

function drainMountEffects(): void {
  drainRunEffects()
  if (runtime.mountEffects.tail > 0) drain(runtime.mountEffects, drainRunEffects)
}

function drainRunEffects(): void {
  drainEvaluations()
  if (runtime.runEffects.tail > 0) drain(runtime.runEffects, drainEvaluations)
}

function drainEvaluations(): void {
  if (runtime.evaluations.tail > 0) drain(runtime.evaluations, undefined)
}

/**
 * Runs a queue until it is empty, and after each job the more urgent work that it caused. A round
 * is the jobs that the round before it queued, so a long queue is no loop, and only a deep one is.
 */
function drain(queue: JobQueue, drainUrgent: (() => void) | undefined): void {
  const { jobs } = queue
  let detector: LoopDetector | undefined

  for (let round = 0; queue.head < queue.tail; round++) {
    if (round === QUIET_ROUNDS) detector = new LoopDetector()

    for (const end = queue.tail; queue.head < end;) {
      const job = jobs[queue.head]!
      jobs[queue.head++] = undefined
      try {
        detector?.admit(job, round)
        job.perform()
      } catch (error) {
        deferError(error)
      }
      drainUrgent?.()
    }
  }
  queue.head = queue.tail = 0
}
