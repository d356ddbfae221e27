import { dependentsFirst, dispose, isDisposed } from '../../graph/index.js'
import type { Container, KeyedNode } from '../nodes/index.js'

/** A cleanup may create an atom, which the next pass destroys. This many means it never ends. */
const MAX_PASSES = 100

/** Destroys `nodes` by force, in their order but dependents first. The caller defers the flush. */
export function destroyTogether(container: Container, nodes: KeyedNode[]): void {
  const isOrderSeen = container.monitor !== undefined || nodes.some(node => node.hasCleanups())
  for (const node of isOrderSeen ? dependentsFirst(nodes) : nodes)
    if (!isDisposed(node)) dispose(node)
}

/** Destroys what `list` gives, until that is nothing. `task` is for the error. The caller defers the flush. */
export function destroyUntilNone(
  container: Container,
  task: string,
  list: () => KeyedNode[],
): void {
  for (let pass = 0, nodes = list(); nodes.length > 0; pass++, nodes = list()) {
    if (pass === MAX_PASSES)
      throw new Error(`Cannot ${task}: cleanups keep creating "${nodes[0].id}".`)
    destroyTogether(container, nodes)
  }
}

/**
 * Destroys every node. With `isFinal` the ecosystem is being destroyed, so no watcher starts over. The
 * caller defers the flush.
 */
export function destroyAll(container: Container, isFinal: boolean): void {
  container.wipes++
  try {
    destroyUntilNone(container, 'wipe the ecosystem', () =>
      (container.functions?.removeAll(isFinal) ?? [])
        .concat(container.nodes())
        // One whose own cleanup has called for this wipe is still listed.
        .filter(({ status }) => status !== 'Destroyed'),
    )
  } finally {
    container.wipes--
  }
}
