import { DEV } from '../graph/development.js'
import { batch } from '../graph/flush.js'
import { forgetTemplates } from './atoms/mistakes.js'
import type { Ecosystem } from './Ecosystem.js'
import { dependentsFirst } from './order.js'
import { cleanUp } from './Slots.js'

/** A cleanup may create an atom, which the next pass destroys. This many means it never ends. */
const MAX_PASSES = 100

interface Sequel {
  /** The context for whatever external dependents create next. */
  readonly context?: unknown
  /** The ecosystem is being destroyed, so no watcher starts over. */
  readonly isFinal?: boolean
}

/** Empties an ecosystem. An error from a cleanup or a dependent is thrown once that is done. */
export function wipeEcosystem(
  ecosystem: Ecosystem,
  { context, isFinal = false }: Sequel = {},
): void {
  try {
    batch(() => {
      const { onReadyCleanup } = ecosystem
      ecosystem.onReadyCleanup = undefined
      cleanUp(onReadyCleanup)

      ecosystem.wipes++
      try {
        destroyNodes(ecosystem, isFinal)
      } finally {
        ecosystem.wipes--
        ecosystem.selectors.families = new WeakMap()
        ecosystem.hydrator = undefined
        if (DEV) forgetTemplates(ecosystem)
        if (context !== undefined) ecosystem.context = context
      }
    })
  } finally {
    ecosystem.mods?.wiped()
  }
}

function destroyNodes(ecosystem: Ecosystem, isFinal: boolean): void {
  for (let pass = 0; ; pass++) {
    const all = [...(ecosystem.functions?.removeAll(isFinal) ?? []), ...ecosystem.nodes()]
    // One whose own cleanup has called for this wipe is still listed.
    const nodes = all.filter(({ status }) => status !== 'Destroyed')
    if (nodes.length === 0) return
    if (pass === MAX_PASSES) {
      throw new Error(`Cannot wipe the ecosystem: cleanups keep creating "${nodes[0].id}".`)
    }
    for (const node of dependentsFirst(nodes)) node.end(true)
  }
}
