import { walk, type GraphNode } from '../../graph/index.js'
import { useInsertionEffect, useReducer } from './react.js'
import type { Update } from './Update.js'
import { useIsHydrating } from './useIsHydrating.js'

/** The updates that a render includes, newest first. Each is known by its time. */
interface Included {
  readonly at: number
  readonly rest: Included | undefined
}

/** `isFirst` means that all before it have committed, and can be forgotten. */
type Announcement = readonly [at: number, isFirst: boolean]

/** One piece of the provider's state. React entangles the transitions that update the same one. */
interface Channel {
  readonly send: (announcement: Announcement) => void
  /** What it has been sent, and has not committed. */
  updates: Update[]
}

/** A hook call that is on screen, and has rendered a view of an update that the provider has too. */
interface Recorder {
  readonly state: string
  record(): void
}

/**
 * Knows which updates the render under a provider leaves out. The provider is sent each of them at
 * its own priority, and renders ahead of every reader, so whatever it has not seen is left out.
 */
export class RenderTracker {
  /** What the render in progress has read, and what is known to be upstream of that. */
  private reads: GraphNode[] = []
  private readonly upstream = new Set<GraphNode>()
  /** Whether an update has come since the provider rendered. Any later write may rest on that. */
  isBehind = false

  private channels?: Channel[]
  /** Before its first commit, every update is left out: a render that had one would start anew. */
  private early: Update[] = []
  private included?: ReadonlySet<number>
  private slice = 0
  private known?: { readonly repairs: number; readonly updates: Update[] }
  private recorders: Recorder[] = []
  private announced?: Update

  get hasCommitted(): boolean {
    return this.channels !== undefined
  }

  /** The updates that the render in progress is sure to leave out, oldest first, after that many `repairs`. */
  omitted(repairs: number): readonly Update[] {
    if (this.known?.repairs !== repairs) this.known = { repairs, updates: this.findOmitted() }
    return this.known.updates
  }

  /**
   * Whether the provider has rendered updates in an earlier time slice than this. React may have put
   * that render aside since, for a later transition that has nothing for the provider to do.
   */
  isInDoubt(slice: number): boolean {
    return slice !== this.slice && !!this.included?.size
  }

  /** A reader has rendered without the update of that time, so this is no render that includes it. */
  noteSkipped(at: number): void {
    if (this.included?.has(at)) this.endRender()
  }

  /** The provider's latest render is over. Returns whether that is news. */
  endRender(): boolean {
    const { included } = this
    this.included = this.known = undefined
    return included !== undefined
  }

  /** Returns whether the provider is in this render. If so, its commit will stand for `recorder`'s. */
  recordWithProvider(recorder: Recorder): boolean {
    return this.included !== undefined && this.recorders.push(recorder) > 0
  }

  /** Returns whether this is the first read since `forgetReads`. */
  addRead(node: GraphNode): boolean {
    return this.reads.push(node) === 1
  }

  forgetReads(): void {
    this.isBehind = false
    if (this.reads.length > 0) this.reads = []
    if (this.upstream.size > 0) this.upstream.clear()
  }

  /** Whether the render in progress has to be told of a write to `node`. */
  caresFor(node: GraphNode): boolean {
    if (this.isBehind) return true
    for (const read of this.reads.splice(0)) walk(read, this.upstream)
    return this.upstream.has(node)
  }

  /** Call this at the update's own priority. Returns whether the update is news. */
  announce(update: Update): boolean {
    if (this.announced === update) return false
    this.announced = update

    const channel = this.channels && chooseChannel(this.channels, update)
    const isFirst = (channel?.updates ?? this.early).push(update) === 1
    this.isBehind = true
    this.known = undefined
    channel?.send([update.at, isFirst])
    return true
  }

  /** The provider's hooks. Returns whether it is hydrating. */
  useTracking(slice: number): boolean {
    /* eslint-disable react-hooks/rules-of-hooks -- Only the provider calls this. */
    const states = [useChannel(), useChannel(), useChannel(), useChannel()]
    // React asks for this snapshot again when a render ends, which may be without a commit.
    const isHydrating = useIsHydrating(() => (this.endRender(), false))

    const included = new Set<number>()
    for (const [first] of states)
      for (let each = first; each; each = each.rest) included.add(each.at)
    this.included = included
    this.slice = slice
    this.known = undefined
    this.forgetReads()
    this.recorders = []

    useInsertionEffect(() => {
      this.channels ??= states.map(([, send]) => ({ send, updates: [] }))
      for (const channel of this.channels) {
        channel.updates = channel.updates.filter(({ at }) => !included.has(at))
      }
      this.early = []
      this.announced = undefined
      this.endRender()
      // One that is no longer visible is behind a fallback, and has not committed.
      for (const each of this.recorders.splice(0)) if (each.state === 'visible') each.record()
    })
    /* eslint-enable react-hooks/rules-of-hooks */
    return isHydrating
  }

  private findOmitted(): Update[] {
    return (this.channels?.flatMap(each => each.updates) ?? this.early)
      .filter(({ at, isHurried }) => !isHurried && !this.included?.has(at))
      .sort((a, b) => a.at - b.at)
  }
}

/** Transitions of different tasks share a channel only when none is free. */
function chooseChannel(channels: Channel[], { task }: Update): Channel {
  return (
    channels.find(({ updates }) => updates.at(-1)?.task === task) ??
    channels.find(({ updates }) => updates.length === 0) ??
    channels.at(-1)!
  )
}

function useChannel(): [Included | undefined, Channel['send']] {
  return useReducer(append, undefined)
}

function append(rest: Included | undefined, [at, isFirst]: Announcement): Included {
  return { at, rest: isFirst ? undefined : rest }
}
