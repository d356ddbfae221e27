import type { GraphNode } from '../../graph/GraphNode.js'
import { runtime } from '../../graph/runtime.js'
import type { Reader } from './Reader.js'

/**
 * When an input event ends, React sets the input back to its `value` prop, which moves the caret if
 * the new text has not rendered by then. So a write that leaves its flush for later has one of its
 * readers render now. That reader looks afresh, and its commit brings the others up to date.
 */
export function renderBeforeInputEnds(written: GraphNode): void {
  const type = globalThis.window?.event?.type
  if (runtime.isFlushDue || (type !== 'input' && type !== 'change')) return

  const downstream = new Set([written])
  for (const node of downstream) {
    if ((node as Reader).isVisible) return void (node as Reader).sendCurrent()
    for (let link = node.subs; link !== undefined; link = link.nextSub) downstream.add(link.sub)
  }
}
