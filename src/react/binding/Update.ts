import { tick, type GraphNode } from '../../graph/index.js'
import { Delta, isWrite, type Change } from './Delta.js'

/** A view, as far as an update needs to know it. */
export interface Sent {
  readonly at: number
  readonly reader: GraphNode & {
    readonly source: GraphNode
    readonly isVisible: boolean
    readonly isGone: boolean
    readonly shown: { readonly at: number }
  }
}

/** What runs between two renders or microtasks. Its updates may be parts of one transition. */
export interface Task<View extends Sent = Sent> {
  /** What its followers wait for: its own updates, and the earlier ones whose data they share. */
  readonly leaders: Set<Update<View>>
}

/** The writes of one flush, and the views that they caused. React gives all those one priority. */
export class Update<View extends Sent = Sent> extends Delta {
  /** The clock just before its first write. */
  readonly at = tick()
  /** The clock when it last ran anything. */
  until = this.at
  readonly views: View[] = []
  /** React has heard of it, so a later write may have another priority. */
  isSent = false
  /** Whether it has been tied to its `asker`, if it has one. */
  hasJoined = false
  /** Its readers have been made to catch up, whatever priority it had. */
  isHurried = false
  /** No reader shows it, so it has no priority to go by, and is pending with its task's leaders. */
  isFollower = false
  /** How many of its first views are known to need no more showing. */
  private settled = 0

  constructor(
    readonly task: Task<View>,
    /** The transition that asked for the promise whose answer this is. */
    readonly asker: Update<View> | undefined,
    /** A render has made it, so the rest of that render reads it, whatever priority it gets. */
    readonly isFromRender: boolean,
  ) {
    super()
  }

  get isSilent(): boolean {
    return !this.isSent && this.views.length === 0
  }

  /** Whether some reader has yet to show it, or to show one of its leaders. */
  get isPending(): boolean {
    if (this.isFollower) {
      const { leaders } = this.task
      for (const leader of leaders) {
        if (!leader.isFollower && leader.isPending) return true
        leaders.delete(leader)
      }
      return false
    }

    const { views } = this
    while (this.settled < views.length && !isUnshown(views[this.settled])) this.settled++
    return !this.isHurried && this.settled < views.length
  }

  /** A view that a reader on screen has yet to show. */
  get awaitedView(): View | undefined {
    if (this.isHurried) return undefined
    return this.views.find(view => view.reader.isVisible && isUnshown(view))
  }

  /** Whether any reader on screen shows it, or is about to. */
  get wasShown(): boolean {
    return this.isHurried || this.views.some(view => view.reader.isVisible && !isUnshown(view))
  }

  get isSuperseded(): boolean {
    return this.isFollower && ![...this.changes].some(entry => this.standsFor(...entry))
  }

  /** Whether reading `node` reveals this. A write that nobody showed is outdone by the next. */
  standsFor(node: GraphNode, change: Change): boolean {
    return isWrite(change) && !(this.isFollower && node.writtenAt > change.writtenAtAfter)
  }
}

/** The pending updates with views that `updates` are shown with: themselves, or their leaders. */
export function leadersOf<View extends Sent>(updates: Iterable<Update<View>>): Update<View>[] {
  const leaders = new Set<Update<View>>()
  const tasks = new Set<Task<View>>()
  for (const update of updates) {
    if (update.isFollower) tasks.add(update.task)
    else leaders.add(update)
  }
  for (const task of tasks) for (const leader of task.leaders) leaders.add(leader)
  return [...leaders].filter(leader => !leader.isFollower && leader.isPending)
}

export function isUnshown({ at, reader }: Sent): boolean {
  return reader.shown.at < at && !reader.isGone
}
