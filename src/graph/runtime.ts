import { DEV, warnOnce } from './development.js'
import type { GraphNode } from './GraphNode.js'

/** Something that a flush runs. */
export interface Job {
  /** The id of the node that it works for. */
  readonly subject: string
  /** Does the work. A throw goes to whoever started the flush. */
  perform(): void
  /** Gives the work up, because it is part of an update loop. */
  abandon(): void
}

/** A first-in, first-out list whose array is reused: the jobs are those from `head` to `tail`. */
export interface JobQueue {
  readonly jobs: (Job | undefined)[]
  head: number
  tail: number
}

/** A timer that will flush, unless a test clears its fake timers or swaps `setTimeout`. */
export interface FlushTimer {
  /** The `setTimeout` that it came from. */
  readonly source: unknown
  /** Stands for the work that was waiting. It grows with each job and each write. */
  readonly stamp: number
  /** None for the first timer, which is never replaced, so that the flush is not put off for ever. */
  readonly handle: ReturnType<typeof setTimeout> | undefined
}

/** All the mutable state of the graph that does not belong to one node. */
export interface Runtime {
  /** Only copies of one version agree on the rest. */
  readonly version: string
  /** The node that reads attach to. */
  active: GraphNode | undefined
  /** The nodes that wait for the one that is running, outermost first. */
  readonly readers: (GraphNode | undefined)[]
  /** The ecosystem whose callback is running, where calls that name none look things up. */
  scope: object | undefined
  /** Ticks at every run, change and new link, so that any two of them can be put in order. */
  clock: number
  /** The clock at the latest write. */
  wroteAt: number
  /** Told of every write, before the clock ticks for it. */
  onWrite: ((node: GraphNode) => void) | undefined
  /** Told of a write that leaves its flush to a microtask or a timer. */
  onDeferredWrite: ((node: GraphNode) => void) | undefined
  /** Queued, once, by the next write. */
  afterWrite: Job | undefined

  /** The queues, most urgent first. Run and mount effects are those of function atoms. */
  readonly evaluations: JobQueue
  readonly runEffects: JobQueue
  readonly mountEffects: JobQueue
  readonly listeners: JobQueue
  readonly effects: JobQueue
  /** What has to see a flush whole. */
  readonly reports: JobQueue
  /** How many batches, evaluations and flushes are open. Nothing flushes until the last ends. */
  holds: number
  /** Whether the end of the last hold flushes. If not, queued work waits for a timer. */
  isFlushDue: boolean
  /** Whether a microtask is going to flush. */
  isFlushSoon: boolean
  /** The newest timer that has been set to flush, if no flush has come since. */
  timer: FlushTimer | undefined
  /** The first error under the open holds. Boxed, because `undefined` can be thrown. */
  failure: { error: unknown } | undefined

  /** What the layers above share between copies of the library, by name. */
  readonly shared: Map<string, unknown>
}

export const VERSION = '0.2.0'

const createQueue = (): JobQueue => ({ jobs: [], head: 0, tail: 0 })

/** The ESM and CJS builds of one version can be loaded side by side, and must be one graph. */
function findRuntime(): Runtime {
  const key = Symbol.for('ionium')
  const realm = globalThis as { [key]?: Map<string, Runtime> }
  // Behind a map, because Jest disables the properties of each global when a test file ends.
  const byVersion = (realm[key] ??= new Map())
  if (!byVersion.has(VERSION)) {
    byVersion.set(VERSION, createRuntime())
    if (DEV && byVersion.size > 1) {
      warnOnce(
        `Versions ${[...byVersion.keys()].join(' and ')} of ionium are loaded. They share no providers, ecosystems or dependency tracking. Install a single version: \`npm ls ionium\` shows what needs each.`,
      )
    }
  }
  return byVersion.get(VERSION)
}

function createRuntime(): Runtime {
  return {
    version: VERSION,
    active: undefined,
    readers: [],
    scope: undefined,
    clock: 0,
    wroteAt: 0,
    onWrite: undefined,
    onDeferredWrite: undefined,
    afterWrite: undefined,
    evaluations: createQueue(),
    runEffects: createQueue(),
    mountEffects: createQueue(),
    listeners: createQueue(),
    effects: createQueue(),
    reports: createQueue(),
    holds: 0,
    isFlushDue: false,
    isFlushSoon: false,
    timer: undefined,
    failure: undefined,
    shared: new Map(),
  }
}

export let runtime: Runtime = /* @__PURE__ */ findRuntime()

/** Joins the graph of a copy of the library that lives in another realm. */
export function adoptRuntime(other: Runtime): void {
  runtime = other
}

/** Returns the one value of this name that all copies of the library on this graph use. */
export function shared<T>(name: string, create: () => T): T {
  if (!runtime.shared.has(name)) runtime.shared.set(name, create())
  return runtime.shared.get(name) as T
}
