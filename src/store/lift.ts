import { setIn } from './stateNodes.js'
import { nodesOf, openChange, type Change, type StoreCore } from './StoreCore.js'
import { zeduxTypes } from './zeduxTypes.js'

/**
 * Carries the changes of the stores that handled an action up to all their ancestors. Returns one
 * change for each affected store: children before parents, and siblings in key order.
 */
export function lift(changes: Change[]): Change[] {
  // A store keeps its state when its reduction throws, whatever its children did before that.
  const failed = changes[changes.length - 1]?.failure && changes.filter(({ failure }) => failure)

  for (const change of changes) change.core.change = change
  try {
    const sorted = addAncestors(changes) ? sortChildrenFirst(changes) : changes
    for (const change of sorted) updateParents(change, failed)
    return sorted
  } finally {
    for (const { core } of changes) core.change = undefined
  }
}

/** Returns whether a store sits in several places. If none does, `changes` is left in order. */
function addAncestors(changes: Change[]): boolean {
  let isShared = false

  for (const { core, chain } of changes) {
    if (core.parents === undefined) continue
    isShared ||= core.parents.length > 1

    for (const { parent, path } of core.parents) {
      // A parent whose own reducer made this write is about to set its state anyway.
      if (parent.change || parent.isReducing) continue
      const delegation = { metaType: zeduxTypes.delegate, metaData: path, payload: chain }
      changes.push((parent.change = openChange(parent, delegation)))
    }
  }
  return isShared
}

function sortChildrenFirst(changes: Change[]): Change[] {
  const sorted = new Set<Change>()

  const visit = ({ change, children = [] }: StoreCore): void => {
    if (change === undefined || sorted.has(change)) return
    for (const { child } of children) visit(child)
    sorted.add(change)
  }

  for (const { core } of changes) {
    if (!core.parents?.some(({ parent }) => parent.change)) visit(core)
  }
  return [...sorted]
}

function updateParents({ core, oldState, newState, failure }: Change, failed?: Change[]): void {
  if (core.parents === undefined) return

  for (const { parent, path } of core.parents) {
    const { change } = parent
    if (change === undefined || failed?.includes(change)) continue

    change.failure ??= failure
    if (!Object.is(newState, oldState)) {
      parent.state = change.newState = setIn(nodesOf(parent), parent.state, path, core.state)
    }
  }
}
