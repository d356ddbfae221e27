import { formatCount } from '../values/words.js'
import type { Entry } from './Entry.js'
import type { Topology } from './Topology.js'

// Beyond these, a picture is neither legible nor quick to lay out.
const MAX_BOXES = 60
const MAX_LINES = 120
const MAX_MEMBERS = 4

/** One node of the picture: an entry, or several of one family. */
export interface Box {
  readonly entries: Entry[]
  readonly key: string
  readonly label: string
  /** The count on a box that stands for a family, or for the rest of an opened one. */
  badge?: string
}

/** All the edges between two boxes. It is static if they all are. */
export interface Line {
  readonly from: string
  readonly isStatic: boolean
  readonly to: string
}

/** What is drawn of a graph. */
export interface Picture {
  readonly boxes: Box[]
  readonly lines: Line[]
  /** How many boxes there was no room for. */
  readonly omitted: number
}

/** Reduces the graph, or the neighbourhood of `chosen`, to something that can be read. */
export function pictureOf(
  topology: Topology,
  chosen: Entry | undefined,
  opened: string[],
): Picture {
  const entries = chosen ? topology.neighbourhoodOf(chosen) : topology.entries
  const all = [...groupByFamily(entries.filter(entry => entry !== chosen))].flatMap(
    ([family, members]) => boxesOf(family, members, opened.includes(family)),
  )
  if (chosen) all.unshift(boxOf(chosen))

  const linesAt = connect(topology, all)
  // A neighbourhood is already nearest first.
  if (!chosen && all.length > MAX_BOXES) {
    all.sort((a, b) => linesAt.get(b.key)!.size - linesAt.get(a.key)!.size)
  }

  const boxes = new Map<string, Box>()
  const lines: Line[] = []
  for (const box of all.slice(0, MAX_BOXES)) {
    const added = [...linesAt.get(box.key)!].filter(([other]) => boxes.has(other))
    if (lines.length + added.length > MAX_LINES) break
    boxes.set(box.key, box)
    lines.push(...added.flatMap(([, between]) => [...between.values()]))
  }
  return { boxes: [...boxes.values()], lines, omitted: all.length - boxes.size }
}

function groupByFamily(entries: Entry[]): Map<string, Entry[]> {
  const families = new Map<string, Entry[]>()
  for (const entry of entries) {
    const members = families.get(entry.family)
    if (members) members.push(entry)
    else families.set(entry.family, [entry])
  }
  return families
}

function boxOf(entry: Entry): Box {
  return { entries: [entry], key: `node ${entry.id}`, label: entry.label }
}

function boxesOf(family: string, members: Entry[], isOpen: boolean): Box[] {
  if (members.length <= (isOpen ? MAX_MEMBERS + 1 : 1)) return members.map(boxOf)

  const shown = isOpen ? members.slice(0, MAX_MEMBERS) : []
  const entries = members.slice(shown.length)
  const badge = (isOpen ? '+' : '×') + formatCount(entries.length)
  return [...shown.map(boxOf), { badge, entries, key: family, label: members[0].name }]
}

/** For each box and each of its neighbours, the lines between them, by where they start. */
type Adjacency = Map<string, Map<string, Map<string, Line>>>

function connect({ edges }: Topology, boxes: Box[]): Adjacency {
  const linesAt: Adjacency = new Map(boxes.map(({ key }) => [key, new Map()]))
  const keys = new Map<Entry, string>()
  for (const { entries, key } of boxes) for (const entry of entries) keys.set(entry, key)

  for (const edge of edges) {
    const [from, to] = [keys.get(edge.from), keys.get(edge.to)]
    if (from === undefined || to === undefined || from === to) continue

    const between = linesAt.get(from)!.get(to) ?? new Map<string, Line>()
    if (between.get(from)?.isStatic === false) continue
    between.set(from, { from, isStatic: edge.isStatic, to })
    linesAt.get(from)!.set(to, between)
    linesAt.get(to)!.set(from, between)
  }
  return linesAt
}
