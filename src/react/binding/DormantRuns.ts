import {
  ensureFresh,
  isComputation,
  isDormant,
  isSame,
  linksFrom,
  walk,
  type Computation,
  type GraphNode,
} from '../../graph/index.js'
import { tries } from './giveWay.js'
import type { Moment, Replayed } from './Moment.js'
import { UNKNOWN } from './Update.js'

/**
 * No change reaches a dormant node, so the journal has no past for it, however often a render gives
 * way. Its last run serves instead, for any moment with the same inputs.
 */
class DormantRuns {
  readonly sources = new Set<Computation>()
  private readonly runs = new Map<GraphNode, Replayed & Pick<GraphNode, 'writtenAt'>>()

  keep(): void {
    const visited = new Set<GraphNode>()
    for (const source of this.sources) {
      ensureFresh(source)
      walk(source, visited, node => {
        const { failure, value, writtenAt } = node as Computation
        const deps = linksFrom(node)
          .map(({ dep }) => dep)
          .filter(isComputation) as Computation[]
        const inputs = new Map(deps.map(dep => [dep, dep.value]))
        if (failure === undefined) this.runs.set(node, { inputs, value, writtenAt })
        return deps.filter(isDormant)
      })
    }
  }

  resultOf(node: Computation, moment: Moment): unknown {
    const run = this.runs.get(node)
    const isValid =
      run?.writtenAt === node.writtenAt &&
      [...run.inputs].every(([input, value]) => isSame(moment.valueOf(input), value))
    return isValid ? run.value : UNKNOWN
  }
}

/** A render is about to make a reader of `source`. On a server, no commit would release that. */
export function noteLazySource(source: Computation, render: { isHydrating: boolean }): void {
  if (render.isHydrating || !isDormant(source)) return
  ;((tries.dormant ??= new DormantRuns()) as DormantRuns).sources.add(source)
}
