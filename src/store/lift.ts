import type { Changes } from './reduce.js'
import { setIn } from './stateNodes.js'
import { nodesOf, openChange, type Change, type StoreCore } from './StoreCore.js'
import { zeduxTypes } from './zeduxTypes.js'

/**
 * Carries the changes of the stores that handled an action up to all their ancestors. Returns one
 * change for each affected store, children before parents.
 */
export function lift(reduced: Changes): Change[] {
  const lifted: Changes = new Map()

  return withAncestors([...reduced.keys()]).map(core => {
    const change = reduced.get(core) ?? lifted.get(core)!

    core.parents?.forEach((paths, parent) => {
      let parentChange = reduced.get(parent)
      // A store keeps its state when its reduction throws, and sets its own when that is under way.
      if (parentChange?.failure || parent.isReducing) return

      parentChange ??= lifted.get(parent)
      if (parentChange === undefined) {
        const chain = { metaType: zeduxTypes.delegate, metaData: paths[0], payload: change.chain }
        lifted.set(parent, (parentChange = openChange(parent, chain)))
      }
      parentChange.failure ??= change.failure

      if (Object.is(change.newState, change.oldState)) return
      for (const path of paths) {
        parent.state = parentChange.newState = setIn(
          nodesOf(parent),
          parent.state,
          path,
          core.state,
        )
      }
    })
    return change
  })
}

/** A topological sort. It visits backwards, so that the result keeps the order of siblings. */
function withAncestors(cores: StoreCore[]): StoreCore[] {
  const parentsFirst = new Set<StoreCore>()

  const visit = (core: StoreCore): void => {
    if (parentsFirst.has(core) || core.isReducing) return
    if (core.parents) [...core.parents.keys()].reverse().forEach(visit)
    parentsFirst.add(core)
  }

  cores.reverse().forEach(visit)
  return [...parentsFirst].reverse()
}
