// A node's `flags` is one integer. The first six bits are those of `alien-signals/system`, which
// declares them as a `const enum` that isolated modules cannot import.

/** Staleness travels on through this node, to its own dependents. */
export const MUTABLE = 1
/** Wants to be queued when it turns stale. Off while it is in the queue, so it is queued once. */
export const WATCHING = 2
/** Its evaluation is on the call stack. */
export const RUNNING = 4
/** Turned stale while it was running. */
export const RECURSED = 8
/** A direct dependency has changed, so it must run again. */
export const DIRTY = 16
/** Something further upstream has changed, which may or may not reach it. */
export const PENDING = 32

/** Its outcome is an error, which every read throws until it runs again. */
export const FAILED = 64
/** Keeps the dependencies that a run did not read, as a run that throws always does. */
export const KEEPS_DEPS = 128
/** Has left the graph for good. */
export const DISPOSED = 256
/** Runs only when it is read, and never throws: an error is its outcome. */
export const LAZY = 512
/** A lazy node with no dependents. Its dependencies do not point to it, so it can be collected. */
export const DORMANT = 1024
/** A lazy node that a listener has followed since it woke, and that is queued as if eager. */
export const LISTENED = 2048
/** Is not queued when it turns stale, but has its `forward` called at once. */
export const FORWARDS = 4096
/** Its links keep the values that it has read, from which its reasons are worked out. */
export const REMEMBERS = 8192
/** It, or something that it is derived from, may have kept an old value after a run that threw. */
export const FAULTY = 16384
/** Its reads give what its `substitute` returns. */
export const SUBSTITUTES = 32768
/** Its first run has read values that an `Outlook` gave it, and that the graph has yet to get. */
export const AHEAD = 65536

export const STALE = DIRTY | PENDING
