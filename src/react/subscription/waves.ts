import {
  hasQueuedWork,
  linksFrom,
  LISTENERS,
  now,
  observeWrites,
  shared,
  type GraphNode,
} from '../../graph/index.js'
import { renderBeforeInputEnds } from './typing.js'
import type { View } from './View.js'

// React does not say which updates are transitions, but they show: their readers lag while others
// commit. A commit that reveals any of their writes would tear, so it makes them all catch up.

/** The writes of one flush, and the views that it sent. React commits those views together. */
interface Wave {
  /** The clock at its first write. */
  readonly at: number
  readonly written: GraphNode[]
  readonly views: View[]
  /** Later writes in the same task that have notified nobody, and may be of the same transition. */
  trailing: Wave | undefined
}

/** The writes that some reader has yet to show. */
interface Unshown {
  /** When each node was first written. By id, since a node may have been replaced. */
  readonly writtenAt: Map<string, number>
  /** Nodes that are known to have none of them upstream. */
  readonly unaffected: Set<GraphNode>
}

interface Tide {
  readers: number
  /** The wave that is taking writes or views, and the one before it in this task. */
  open: Wave | undefined
  before: Wave | undefined
  isClosing: boolean
  /** The waves that have sent views, oldest first. */
  waves: Wave[]
  /** Worked out at most once a commit. */
  unshown: Unshown | undefined
}

let knownTide: Tide | undefined

function getTide(): Tide {
  return (knownTide ??= shared<Tide>('tide', () => ({
    readers: 0,
    open: undefined,
    before: undefined,
    isClosing: false,
    waves: [],
    unshown: undefined,
  })))
}

/** Writes are recorded only while some component is subscribed. */
export function countReader(change: 1 | -1): void {
  const tide = getTide()
  tide.readers += change
  observeWrites(tide.readers > 0 ? onWrite : undefined, renderBeforeInputEnds)
  if (tide.readers === 0) tide.waves = []
}

export function joinWave(view: View): void {
  const { reader } = view
  if (!reader.isVisible) {
    reader.isForgotten = true
    return
  }

  const tide = getTide()
  const wave = tide.open ?? openWave(tide)
  if (wave.views.push(view) > 1) return
  tide.waves.push(wave)
  if (tide.unshown !== undefined) addWrites(tide.unshown, wave)
  if (tide.before !== undefined) tide.before.trailing = undefined
}

/** The task that was writing is over, or React has begun to render. */
export function closeWave(): void {
  const tide = getTide()
  tide.before = undefined
  // Writes whose flush is still to come belong with the views that it will send.
  if (!hasQueuedWork(LISTENERS)) tide.open = undefined
}

export function noteCommit(): void {
  getTide().unshown = undefined
}

/** If `view` shows a write that other readers have yet to show, updates those before paint. */
export function catchUpIfAhead(view: View): void {
  const tide = getTide()
  if (tide.waves.length === 0) return

  const unshown = (tide.unshown ??= findUnshown(tide))
  if (unshown === undefined || !revealsAny(view, unshown, tide.waves[0].at)) return

  const lagging = tide.waves.flatMap(({ views }) => views.filter(isLagging))
  tide.waves = []
  tide.open = tide.unshown = undefined
  for (const reader of new Set(lagging.map(({ reader }) => reader))) reader.sendCurrent()
}

function onWrite(node: GraphNode): void {
  const tide = getTide()
  const { open } = tide
  const wave = open === undefined || open.views.length > 0 ? openWave(tide) : open
  if (node.writtenAt < wave.at) wave.written.push(node)
}

function openWave(tide: Tide): Wave {
  const wave: Wave = { at: now() + 1, written: [], views: [], trailing: undefined }
  tide.before = tide.open
  tide.open = wave
  if (tide.before !== undefined) tide.before.trailing = wave

  if (!tide.isClosing) {
    tide.isClosing = true
    void Promise.resolve().then(() => {
      tide.isClosing = false
      closeWave()
    })
  }
  return wave
}

function isLagging({ at, reader }: View): boolean {
  if (reader.shown.at >= at) return false
  if (!reader.isVisible) reader.isForgotten = true
  return reader.isVisible
}

/** Also drops the waves that have been shown. */
function findUnshown(tide: Tide): Unshown | undefined {
  tide.waves = tide.waves.filter(({ views }) => views.some(isLagging))
  if (tide.waves.length === 0) return undefined

  const unshown: Unshown = { writtenAt: new Map(), unaffected: new Set() }
  for (const wave of tide.waves) addWrites(unshown, wave)
  return unshown
}

function addWrites({ unaffected, writtenAt }: Unshown, { at, trailing, written }: Wave): void {
  if (unaffected.size > 0) unaffected.clear()
  for (const { id } of written.concat(trailing?.written ?? [])) {
    if (!writtenAt.has(id)) writtenAt.set(id, at)
  }
}

/** A node that has not changed `since` looks the same either way, whatever happened above it. */
function revealsAny(view: View, { unaffected, writtenAt }: Unshown, since: number): boolean {
  const upstream = new Set<GraphNode>([view.reader.source])
  let isAffected = false

  for (const node of upstream) {
    if (node.changedAt < since || unaffected.has(node)) continue
    const at = writtenAt.get(node.id)
    if (at !== undefined && node.changedAt >= at) {
      if (view.at >= at) return true
      isAffected = true
    }
    for (const link of linksFrom(node)) upstream.add(link.dep)
  }

  if (!isAffected) for (const node of upstream) unaffected.add(node)
  return false
}
