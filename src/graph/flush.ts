import { LoopDetector, QUIET_ROUNDS } from './LoopDetector.js'
import { LISTENERS, REPORTS, type Phase } from './phases.js'
import { runtime, type Job } from './runtime.js'

export function enqueue(phase: Phase, job: Job): void {
  const queue = runtime.queues[phase]
  queue.jobs[queue.tail++] = job
  runtime.busyPhases |= 1 << phase
}

/** Whether `phase` has jobs that are waiting, or is doing its last. With none given, any phase. */
export function hasQueuedWork(phase?: Phase): boolean {
  return (runtime.busyPhases & (phase === undefined ? -1 : 1 << phase)) !== 0
}

/** How many batches, evaluations and flushes are open. */
export function deferralDepth(): number {
  return runtime.deferrals
}

/** Whether the end of the open deferrals is going to flush. */
export function isFlushDue(): boolean {
  return runtime.isFlushDue
}

/** Keeps `error`, if it is the first, for the outermost `endDeferral` to throw. */
export function deferError(error: unknown): void {
  runtime.failure ??= { error }
}

/** Calls `callback` in a deferral that is already open, and defers what it throws. */
export function attempt(callback: () => unknown): void {
  try {
    callback()
  } catch (error) {
    deferError(error)
  }
}

/** Makes flushes wait for the matching `endDeferral`. */
export function beginDeferral(): void {
  runtime.deferrals++
}

/** Makes the end of the open deferrals flush, instead of leaving the work to a timer. */
export function requestFlush(): void {
  runtime.isFlushDue = true
}

/** Ends a deferral. The last one flushes or sets the timer, then throws the first deferred error. */
export function endDeferral(): void {
  if (runtime.deferrals > 1) {
    runtime.deferrals--
    return
  }

  try {
    if (runtime.isFlushDue) {
      drain(REPORTS)
      runtime.isFlushDue = runtime.isFlushSoon = false
      runtime.timer = undefined
      runtime.observer?.onFlush()
    } else if (runtime.busyPhases !== 0) {
      flushLater()
    }
  } finally {
    runtime.deferrals = 0
  }

  const { failure } = runtime
  if (failure !== undefined) {
    runtime.failure = undefined
    throw failure.error
  }
}

/** Makes the error that is ending the outermost deferral win over those deferred under it. */
export function preferError(error: unknown): void {
  if (runtime.deferrals === 1) runtime.failure = { error }
}

/** Calls `callback` in a deferral. Its own error reaches its caller, even inside another deferral. */
export function deferFlush<T>(callback: () => T, end = endDeferral): T {
  beginDeferral()
  try {
    return callback()
  } catch (error) {
    preferError(error)
    throw error
  } finally {
    end()
  }
}

/** Calls `callback` and returns its result. Its writes land at once, and flush together after it. */
export function batch<T>(callback: () => T): T {
  openBatch()
  return deferFlush(callback)
}

/** Makes a batch flush when it ends. In an evaluation, that is left to the batch's writes. */
function openBatch(): void {
  if (runtime.readers.length === 0) requestFlush()
}

/** Wraps `callback` so that each call is a batch, with this `owner`. It makes no closure for a call. */
export function batched<Args extends unknown[], Result>(
  owner: object,
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    const outer = runtime.owner
    runtime.owner = owner
    openBatch()
    beginDeferral()
    try {
      return callback(...args)
    } catch (error) {
      preferError(error)
      throw error
    } finally {
      runtime.owner = outer
      endDeferral()
    }
  }
}

/** Calls `callback` in an open deferral, whose end is no more due to flush for what that writes. */
export function withoutRequestingFlush(callback: () => void): void {
  const { isFlushDue } = runtime
  try {
    callback()
  } finally {
    runtime.isFlushDue = isFlushDue
  }
}

/** Does all the queued work now, or at the end of the open deferrals. */
export function flush(): void {
  requestFlush()
  if (runtime.deferrals > 0) return
  beginDeferral()
  endDeferral()
}

/** Brings listeners up to date ahead of a flush that is still to come. Effects keep waiting. */
export function flushListeners(): void {
  const hasWork = runtime.busyPhases & ((2 << LISTENERS) - 1)
  if (hasWork && runtime.deferrals === 0) deferFlush(() => drain(LISTENERS))
}

/** Calls `callback` where no listener may run, as in a render. A due flush gets a microtask. */
export function withoutFlush<T>(callback: () => T): T {
  return runtime.deferrals > 0 ? callback() : deferFlush(callback, endDeferralForLater)
}

function endDeferralForLater(): void {
  if (runtime.isFlushDue) flushSoon()
  runtime.isFlushDue = false
  endDeferral()
}

/** Does the queued work in a microtask, unless a flush comes first. */
export function flushSoon(): void {
  if (runtime.isFlushSoon) return
  runtime.isFlushSoon = true
  void Promise.resolve().then(() => {
    if (runtime.isFlushSoon) flush()
  })
}

/** Nothing tells whether an earlier timer is still alive, so new work always gets a timer. */
function flushLater(): void {
  const last = runtime.timer?.source === setTimeout ? runtime.timer : undefined
  const stamp = runtime.queues.reduce((sum, { tail }) => sum + tail, runtime.wroteAt)
  if (last?.stamp === stamp) return

  if (last?.handle !== undefined) clearTimeout(last.handle)
  const handle = setTimeout(flush, 0)
  runtime.timer = { handle: last && handle, source: setTimeout, stamp }
}

/** Runs the jobs of the phases up to `last`, most urgent first. */
function drain(last: number): void {
  for (let phase = 0; phase <= last && runtime.busyPhases >> phase !== 0; phase++) {
    if (runtime.busyPhases & (1 << phase)) drainPhase(phase)
  }
}

/**
 * Runs a queue until it is empty, and after each job the more urgent work that it caused. A round
 * is the jobs that the round before it queued, so a long queue is no loop, and only a deep one is.
 */
function drainPhase(phase: number): void {
  const queue = runtime.queues[phase]
  const { jobs } = queue
  const moreUrgent = (1 << phase) - 1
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
      if (runtime.busyPhases & moreUrgent) drain(phase - 1)
    }
  }
  queue.head = queue.tail = 0
  runtime.busyPhases &= ~(1 << phase)
}
