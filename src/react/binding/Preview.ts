import { instanceTableOf, isInstance } from '../../ecosystem/atoms/index.js'
import { haveDepsChanged, type Container } from '../../ecosystem/nodes/index.js'
import {
  canTake,
  findHydrator,
  stateOf,
  type Entries,
  type PageSnapshot,
} from '../../ecosystem/snapshots/index.js'
import { isAhead, isSame, lastWriteAt, UNKNOWN, type Computation } from '../../graph/index.js'
import { DERIVED, Moment } from './Moment.js'

/** One provider's use of a snapshot. */
export interface Showing {
  readonly page: PageSnapshot
  /** Not until the provider has committed, nor while it is hidden. */
  isShown: boolean
}

/** The graph as it will be once some snapshots have been shown. */
export class Preview extends Moment {
  readonly kind = 'preview'
  readonly wroteAt = lastWriteAt()
  /** What `changesAnything` has found. */
  isChange?: boolean

  constructor(
    readonly container: Container,
    readonly pages: PageSnapshot[],
    readonly entries: Entries,
  ) {
    super()
  }

  /** Calls `callback`. The nodes that it creates start from this moment. */
  during<T>(callback: () => T): T {
    return this.pages.at(-1)!.outlook.during(node => {
      const value = this.valueOf(node)
      return value === UNKNOWN ? undefined : { value }
    }, callback)
  }

  protected recall(node: Computation): unknown {
    const entry = isInstance(node) && this.pages[0].hydrator.entryFor(node, this.entries)
    if (entry && canTake(node, stateOf(node, entry))) return stateOf(node, entry)
    return isAhead(node) ? node.value : DERIVED
  }
}

/** Whether `preview` differs from the present in any instance that exists. */
export function changesAnything(preview: Preview): boolean {
  return (preview.isChange ??= [...preview.entries.keys()].some(id => {
    const instance = instanceTableOf(preview.container).byId.get(id)
    return instance && !isSame(preview.valueOf(instance), instance.value)
  }))
}

/** The readers of a page ask in a row, and should share what has been worked out. */
let last: Preview | undefined

/** What a render under `showings` reads, unless that is the present. New instances start from it. */
export function previewOf(container: Container, showings: readonly Showing[]): Preview | undefined {
  const hydrator = findHydrator(container)
  return hydrator && findPreview(container, hydrator, showings)
}

function findPreview(
  container: Container,
  hydrator: PageSnapshot['hydrator'],
  showings: readonly Showing[],
): Preview | undefined {
  // A wipe is newer than every snapshot before it.
  const pages = showings.flatMap(({ isShown, page }) =>
    isShown || page.hydrator !== hydrator ? [] : page,
  )
  if (pages.length === 0) return void hydrator.offer(undefined)

  if (last === undefined || haveDepsChanged(last.pages, pages)) {
    last = new Preview(
      container,
      pages,
      new Map(pages.flatMap(page => [...page.entries(Infinity)])),
    )
    void Promise.resolve().then(() => hydrator.offer((last = undefined)))
  } else if (last.wroteAt !== lastWriteAt()) {
    last = new Preview(container, pages, last.entries)
  }
  hydrator.offer(last.entries)
  return last
}
