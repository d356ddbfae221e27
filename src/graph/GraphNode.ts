import type { Link } from './links.js'
import type { Dependency } from './neighbours.js'

/**
 * Anything that can be read, or can read. Subclasses set all their fields in the constructor, so
 * that each has one hidden class for life.
 */
export abstract class GraphNode {
  /** @internal */
  flags: number
  /** @internal What it read in its latest run, in order. */
  deps: Link | undefined = undefined
  /** @internal The last link that the latest run, finished or not, has read. */
  depsTail: Link | undefined = undefined
  /** @internal Who reads it. */
  subs: Link | undefined = undefined
  /** @internal */
  subsTail: Link | undefined = undefined
  /** @internal The end of its static links, if it can have any. */
  declare anchor?: GraphNode

  /** @internal The clock when its latest run began, which is also that run's identity. */
  ranAt = 0
  /** @internal The run that read it last, so that reading it twice makes one link. */
  readIn = -1
  /** @internal The clock when it got its present outcome. */
  changedAt = 0
  /** @internal The clock when something other than a dependency last changed or outdated it. */
  writtenAt = 0

  /** @internal What an error message calls it. */
  abstract readonly id: string

  /** @internal */
  constructor(flags: number) {
    this.flags = flags
  }

  /** @internal Depends on a module-level `source` in some other way than a link, and says if so. */
  relay?(source: GraphNode): boolean

  /** @internal With the flag `SUBSTITUTES`: what it gets for reading `node`. */
  declare substitute?: (node: never, label: unknown) => unknown

  /** @internal Its own code, and not that of a node which it reads, has written to some node. */
  declare onOwnWrite?: () => void

  /** @internal With the flag `AHEAD`: somebody has looked it up. */
  declare onLookUp?: () => void

  /** @internal Called in the middle of marking, so it may only mark. */
  forward?(): void

  /** @internal A dormant node depends on it, by a link that is not among its `subs`. */
  onDormantReader?(reader: GraphNode): void

  /** @internal A run of its own, or one upstream, has thrown and left an old value in place. */
  onFault?(): void

  /** @internal It has gained its first dependent. */
  onWatched(): void {}

  /** @internal It has lost its last dependent. Returns the node, if any, that ends with that. */
  onUnwatched(): GraphNode | undefined {
    return undefined
  }

  /** @internal One of its dependencies is about to be dropped. */
  onDetach(_link: Dependency): void {}

  /** @internal First step of its disposal, while it still has its dependencies. */
  onClose(): void {}

  /** @internal Last step of its disposal. */
  onDisposed(): void {}
}
