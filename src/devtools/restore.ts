import type { AnyAtomInstance } from '../ecosystem/atoms/index.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { promiseStatusOf } from '../ecosystem/promises/index.js'

/** A state for each of some instances. */
export type States = Map<AnyAtomInstance, unknown>

/**
 * Writes `states` in one flush, dependencies first. So what derives the right state by itself is
 * left alone, and a written ion is not reset afterwards by a change in its dependency.
 */
export function restore(ecosystem: Ecosystem, states: States, isSame = Object.is): void {
  if (states.size === 0) return
  const graph = ecosystem.viewGraph()
  const inOrder = [...states]
    .filter(([instance]) => instance.status !== 'Destroyed')
    .sort(([a], [b]) => graph[a.id].weight - graph[b.id].weight)

  ecosystem.batch(() => {
    for (const [instance, state] of inOrder) {
      // The promise behind it has settled, so nothing would ever end that state.
      if (promiseStatusOf(state) === 'loading') continue
      const isDue = !isSame(instance.getState(), state) && instance.status !== 'Destroyed'
      if (isDue) instance.setState(() => state)
    }
  })
}

/** Like `restore`, for states from outside: if an atom throws on them, the old states come back. */
export function restoreOrRevert(ecosystem: Ecosystem, states: States, isSame = Object.is): void {
  const before: States = new Map([...states.keys()].map(each => [each, each.getState()]))
  try {
    restore(ecosystem, states, isSame)
  } catch (error) {
    restore(ecosystem, before)
    throw error
  }
}
