import { confirm, Outlook, tick } from '../../graph/index.js'
import { providers } from '../lifetime/index.js'
import { Feature, haveDepsChanged, type Container } from '../nodes/index.js'
import type { Snapshot } from './dehydrate.js'
import { entriesOf, valuesOf, type Entries, type Value } from './entries.js'
import { hydratorOf, type Hydrator } from './Hydrator.js'

/** A provider's snapshot in one ecosystem. It keeps its age, however often its page comes back. */
export class PageSnapshot {
  readonly outlook = new Outlook()
  wasShown = false

  constructor(
    readonly hydrator: Hydrator,
    readonly values: [id: string, value: Value][],
    private readonly at: number,
  ) {}

  /** Its entries, if it were to take effect at `shownAt`. */
  entries(shownAt: number): Entries {
    return entriesOf(this.values, { at: this.at, isPage: true, shownAt })
  }

  /** Sets what is not newer. If the server has rendered with it, it was shown before all else. */
  show(isServed: boolean): void {
    const entries = this.entries(isServed ? 0 : tick())
    this.wasShown = true
    if (isServed) this.hydrator.serve(entries)
    this.hydrator.add(entries, true, new Map(this.outlook.take().map(node => [node, confirm])))
  }
}

interface Pages {
  readonly bySnapshot: WeakMap<Snapshot, PageSnapshot>
  /** By each object among a snapshot's values. */
  readonly byObject: WeakMap<object, PageSnapshot>
  /** A render that has not committed makes its copy of a snapshot again at each try. */
  latest?: PageSnapshot
}

const pages = /* @__PURE__ */ new Feature<Pages>('pages', () => ({
  byObject: new WeakMap(),
  bySnapshot: new WeakMap(),
}))

/** The page that has `snapshot`, or one that this is a copy of, or else a new one of the age `at`. */
export function pageOf(container: Container, snapshot: Snapshot, at?: number): PageSnapshot {
  const known = pages.of(container)
  const { byObject, bySnapshot, latest } = known
  if (bySnapshot.has(snapshot)) return bySnapshot.get(snapshot)!

  const hydrator = hydratorOf(container)
  // A wipe ends a page for the app that is on screen. One that mounts afterwards starts over.
  const isMounted = providers.of(container).count > 0
  const values = valuesOf(snapshot)
  const objects = Object.values(snapshot).filter(value => Object(value) === value)
  const partsOf = (list: typeof values): unknown[] => list.flatMap(([id, { raw }]) => [id, raw])
  const page =
    [
      ...new Set(objects.map(each => byObject.get(each))).add(
        latest?.wasShown ? undefined : latest,
      ),
    ].find(
      each =>
        each &&
        (each.hydrator === hydrator || isMounted) &&
        !haveDepsChanged(partsOf(each.values), partsOf(values)),
    ) ?? new PageSnapshot(hydrator, values, at ?? hydrator.stamp())

  bySnapshot.set(snapshot, page)
  for (const each of objects) byObject.set(each, page)
  return (known.latest = page)
}
