// The graph's only door: its nodes, and named operations on them. Flags, the lists that links form
// and the runtime stay behind it.

export { anchorOf, readStatically } from './Anchor.js'
export { lastWriteAt, now, tick } from './clock.js'
export { Computation, type ComputationKind, type Failure } from './Computation.js'
export { activeNode, currentOwner, runningNodes, untracked, withOwner } from './context.js'
export { cycleError } from './cycleError.js'
export { checkConfig, DEV, warnOnce, type ConfigShape } from './development.js'
export { dismissDependents, dispose, dropDisposed, unlinkDependents } from './dispose.js'
export { ensureFresh, read, readExpected } from './evaluate.js'
export { faultOf, spreadFault } from './faults.js'
export {
  attempt,
  batch,
  batched,
  beginDeferral,
  deferError,
  deferFlush,
  deferralDepth,
  endDeferral,
  enqueue,
  flush,
  flushListeners,
  flushSoon,
  hasQueuedWork,
  isFlushDue,
  preferError,
  requestFlush,
  withoutFlush,
  withoutRequestingFlush,
} from './flush.js'
export { GraphNode } from './GraphNode.js'
export { HeldDependencies } from './HeldDependencies.js'
export { breakLateCycle, readPositionOf } from './lateCycle.js'
export { fail, sleep, succeed, wake, type Lazy } from './lazy.js'
export { computeInPlace, LazyNode } from './LazyNode.js'
export { forgetReads, rememberReads } from './links.js'
export { isNotified, Listener, listenForAnyWrite, notify, withoutNotifying } from './Listener.js'
export { MAX_ECHOES } from './LoopDetector.js'
export {
  afterNextWrite,
  markAllDependents,
  markDirty,
  markOutdated,
  markRecomputed,
  markUnknown,
  markWritten,
  noteDeferredWrite,
  observeGraph,
  recordWrite,
} from './mark.js'
export {
  downstreamOf,
  expectedLink,
  hasDependencies,
  hasDependents,
  isStatic,
  linksFrom,
  linksTo,
  onlyDependentOf,
  sourceOf,
  unreadLinksFrom,
  walk,
  type Dependency,
} from './neighbours.js'
export {
  aliasObservable,
  toObserver,
  type Observer,
  type Subscribable,
  type Subscription,
} from './observers.js'
export { hasPrivateFields, isOpaque, tagOf } from './opaque.js'
export { deepestFirst, dependentsFirst, sourcesFirst } from './order.js'
export { isSame, isSameOutcome, outcomeOf, setFailure, type Outcome } from './outcome.js'
export { confirm, isAhead, Outlook } from './Outlook.js'
export {
  COMPUTATION_EFFECTS,
  EFFECTS,
  EVALUATIONS,
  LISTENERS,
  MOUNT_EFFECTS,
  REPORTS,
  type Phase,
} from './phases.js'
export { isThenable, PromiseRecord, recordOf } from './promises.js'
export { readThrough, UNKNOWN } from './readThrough.js'
export { relayOf } from './relay.js'
export {
  commitRun,
  continueRun,
  isTentative,
  repeatReads,
  restartRun,
  runTentatively,
} from './runs.js'
export {
  checkVersions,
  exposeGraph,
  joinGraph,
  shared,
  type GraphObserver,
  type Job,
  type OpenTransaction,
} from './runtime.js'
export { isDeeplyNested } from './stack.js'
export { started } from './started.js'
export { isComputation, isDisposed, isDormant, isLazy, isRunning, isStale } from './status.js'
export { enterTransaction, onRollback, spareIfUnchanged, wasReadSince } from './transactions.js'
export { WeakCollection } from './WeakCollection.js'
export { writeThrough } from './writeThrough.js'
