import { DEV, warnOnce } from './development.js'
import type { GraphNode } from './GraphNode.js'
import { REPORTS } from './phases.js'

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

/** Follows what happens in the graph. It is told of each change before the clock ticks for that. */
export interface GraphObserver {
  /** `askedAt` is set if the write comes from the answer to a promise. */
  onWrite(node: GraphNode, oldValue: unknown, askedAt: number | undefined): void
  /** A run has changed the outcome of `node`. */
  onChange(node: GraphNode, oldValue: unknown): void
  /** A computation is about to lose a dependency. */
  onDrop(link: { readonly dep: GraphNode; readonly sub: GraphNode }): void
  /** The write to `node` has left its flush to a microtask or a timer. */
  onDeferredWrite(node: GraphNode): void
  /** A flush is over. */
  onFlush(): void
}

/** Follows the writes that may have to be taken back. */
export interface OpenTransaction {
  onWrite(node: GraphNode, oldValue: unknown): void
  onRollback(undo: () => void): void
}

/** All the mutable state of the graph that does not belong to one node. */
export interface Runtime {
  /** Only copies of one version agree on the rest. */
  readonly version: string
  /** The node that reads attach to. */
  active: GraphNode | undefined
  /** The nodes that wait for the one that is running, outermost first. */
  readonly readers: (GraphNode | undefined)[]
  /** Whose callback is running. Calls that name no ecosystem look things up in the owner's. */
  owner: object | undefined
  /** Ticks at every run, change and new link, so that any two of them can be put in order. */
  clock: number
  /** The clock at the latest write. */
  wroteAt: number
  observer: GraphObserver | undefined
  /** The innermost one that is open. */
  transaction: OpenTransaction | undefined
  /** Is told of each first run that is about to begin. */
  outlook: { onStart(node: GraphNode): void } | undefined
  /** While a promise's answer is being handled: the clock when the promise was first seen. */
  askedAt: number | undefined
  /** Queued, once, by the next write. */
  afterWrite: Job | undefined

  /** A queue for each phase. */
  readonly queues: JobQueue[]
  /** Has bit `1 << phase` while that queue is not empty, or is being drained. */
  busyPhases: number
  /** How many batches, evaluations and flushes are open. Nothing flushes until the last ends. */
  deferrals: number
  /** Whether the end of the last deferral flushes. If not, queued work waits for a timer. */
  isFlushDue: boolean
  /** Whether a microtask is going to flush. */
  isFlushSoon: boolean
  /** The newest timer that has been set to flush, if no flush has come since. */
  timer: FlushTimer | undefined
  /** The first error under the open deferrals. Boxed, because `undefined` can be thrown. */
  failure: { error: unknown } | undefined

  /** What the layers above share between copies of the library, by name. */
  readonly shared: Map<string, unknown>
}

const VERSION = '0.2.0'

/** The ESM and CJS builds of one version can be loaded side by side, and must be one graph. */
function findRuntime(): Runtime {
  const byVersion = runtimesByVersion()
  if (!byVersion.has(VERSION)) byVersion.set(VERSION, createRuntime())
  if (DEV) checkVersions()
  return byVersion.get(VERSION)!
}

function runtimesByVersion(): Map<string, Runtime> {
  const key = Symbol.for('ionium')
  // Behind a map, because Jest disables the properties of each global when a test file ends.
  return ((globalThis as { [key]?: Map<string, Runtime> })[key] ??= new Map())
}

/** Warns if another version is loaded. An older one that loads later does not, so ask again in use. */
export function checkVersions(): void {
  const versions = [...runtimesByVersion().keys()]
  if (versions.length < 2) return
  warnOnce(
    `Versions ${versions.join(' and ')} of ionium are loaded. They share no providers, ecosystems or dependency tracking. Install a single version: \`npm ls ionium\` shows what needs each.`,
  )
}

function createRuntime(): Runtime {
  return {
    version: VERSION,
    active: undefined,
    readers: [],
    owner: undefined,
    clock: 0,
    wroteAt: 0,
    observer: undefined,
    transaction: undefined,
    outlook: undefined,
    askedAt: undefined,
    afterWrite: undefined,
    queues: Array.from({ length: REPORTS + 1 }, () => ({ jobs: [], head: 0, tail: 0 })),
    busyPhases: 0,
    deferrals: 0,
    isFlushDue: false,
    isFlushSoon: false,
    timer: undefined,
    failure: undefined,
    shared: new Map(),
  }
}

export let runtime: Runtime = /* @__PURE__ */ findRuntime()

/** What `joinGraph` takes in another copy of the library. */
export function exposeGraph(): unknown {
  return runtime
}

/** Joins the graph of a copy that lives in another realm. Returns false if it is of another version. */
export function joinGraph(other: unknown): boolean {
  if ((other as Partial<Runtime> | undefined)?.version !== VERSION) return false
  runtime = other as Runtime
  return true
}

/** Returns the one value of this name that all copies of the library on this graph use. */
export function shared<T>(name: string, create: () => T): T {
  if (!runtime.shared.has(name)) runtime.shared.set(name, create())
  return runtime.shared.get(name) as T
}
