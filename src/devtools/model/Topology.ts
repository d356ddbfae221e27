import { ZeduxPlugin } from '../../ecosystem/inspection/index.js'
import { STATIC } from '../../ecosystem/nodes/index.js'
import type { Catalog } from './Catalog.js'
import type { Entry } from './Entry.js'

/** A dependency of `to` on `from`. */
export interface Edge {
  readonly from: Entry
  readonly isStatic: boolean
  readonly to: Entry
}

/** The edges at one node. */
export interface Links {
  readonly dependencies: Edge[]
  readonly dependents: Edge[]
  /** The operation of each dependent outside the graph, such as `useAtomValue`. */
  readonly outsiders: string[]
}

/** The edges of a graph at one time. */
export class Topology {
  readonly entries: Entry[]
  readonly edges: Edge[] = []
  private readonly links = new Map<Entry, Links>()

  constructor(catalog: Catalog) {
    this.entries = catalog.list()

    for (const from of this.entries) {
      for (const { dependent, edge } of ZeduxPlugin.dependentsOf(from.node)) {
        const to = typeof dependent === 'string' ? undefined : catalog.find(dependent.id)
        if (to?.node !== dependent) this.linksOf(from).outsiders.push(edge.operation)
        else this.add({ from, isStatic: (edge.flags & STATIC) !== 0, to })
      }
    }
  }

  linksOf(entry: Entry): Links {
    let links = this.links.get(entry)
    if (!links) this.links.set(entry, (links = { dependencies: [], dependents: [], outsiders: [] }))
    return links
  }

  /** `entry`, all that it is derived from and all that is derived from it, nearest first. */
  neighbourhoodOf(entry: Entry): Entry[] {
    const distances = new Map([
      ...reach(entry, each => this.linksOf(each).dependencies.map(({ from }) => from)),
      ...reach(entry, each => this.linksOf(each).dependents.map(({ to }) => to)),
    ])
    return [...distances].sort(([, a], [, b]) => a - b).map(([each]) => each)
  }

  private add(edge: Edge): void {
    this.edges.push(edge)
    this.linksOf(edge.from).dependents.push(edge)
    this.linksOf(edge.to).dependencies.push(edge)
  }
}

function reach(start: Entry, nextOf: (entry: Entry) => Entry[]): Map<Entry, number> {
  const distances = new Map([[start, 0]])
  for (const [entry, distance] of distances) {
    for (const next of nextOf(entry)) if (!distances.has(next)) distances.set(next, distance + 1)
  }
  return distances
}
