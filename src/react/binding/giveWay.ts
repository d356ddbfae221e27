import {
  ensureFresh,
  isComputation,
  isDormant,
  isSame,
  linksFrom,
  walk,
  withoutFlush,
  type Computation,
  type GraphNode,
} from '../../graph/index.js'
import type { Moment, Replayed } from './Moment.js'
import { UNKNOWN } from './Update.js'

// An atom that keeps state has no value from before its first read. If mounted readers still show
// that time, a render cannot agree with them. It suspends, so that React updates those first.

/** Each try may create more such atoms, from data that never stops changing. */
const MAX_TRIES = 5

let tries = 0
let retry: Promise<void> | undefined
/** No change reaches a dormant node, so the journal will have no past for those at the next try either. */
const dormant = /* @__PURE__ */ new Set<Computation>()
const lastRuns = /* @__PURE__ */ new Map<GraphNode, Replayed & { readonly writtenAt: number }>()

/** Suspends until React has committed what is more urgent. By then the atoms have a past. */
export function giveWay(): void {
  if (retry === undefined && tries++ < MAX_TRIES) {
    retry = Promise.resolve().then(() => (retry = undefined))
    withoutFlush(keepLastRuns)
  }
  if (retry) throw retry
}

/** A render that has not committed has read `node`. */
export function noteFirstRead(node: Computation): void {
  if (isDormant(node)) dormant.add(node)
}

/** A new reader has committed. */
export function forgetTries(): void {
  tries = 0
  if (dormant.size === 0) return
  dormant.clear()
  lastRuns.clear()
}

/** What a dormant `node` gave at the last try, if it has the same inputs at `moment`. */
export function lastResultOf(node: Computation, moment: Moment): unknown {
  const run = lastRuns.get(node)
  const holds =
    run?.writtenAt === node.writtenAt &&
    [...run.inputs].every(([input, value]) => isSame(moment.valueOf(input), value))
  return holds ? run.value : UNKNOWN
}

function keepLastRuns(): void {
  const visited = new Set<GraphNode>()
  for (const source of dormant) {
    ensureFresh(source)
    walk(source, visited, node => {
      const { failure, value, writtenAt } = node as Computation
      const deps = linksFrom(node).flatMap(({ dep }) =>
        isComputation(dep) ? (dep as Computation) : [],
      )
      const inputs = new Map(deps.map(dep => [dep, dep.value]))
      if (failure === undefined) lastRuns.set(node, { inputs, value, writtenAt })
      return deps.filter(isDormant)
    })
  }
}
