import { downstreamOf, type GraphNode } from '../../graph/index.js'
import type { Reader } from './Reader.js'

/**
 * When an input event ends, React sets the input back to its `value` prop, which moves the caret if
 * the new text has not rendered by then. So a write that leaves its flush for later has one of its
 * readers render now. That reader looks afresh, and its commit brings the others up to date.
 */
export function renderBeforeInputEnds(written: GraphNode): void {
  const type = globalThis.window?.event?.type
  if (type !== 'input' && type !== 'change') return

  for (const node of downstreamOf(written)) {
    if ((node as Reader).isVisible) return void (node as Reader).catchUp()
  }
}
