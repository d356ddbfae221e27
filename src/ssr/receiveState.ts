import { deserialize, type SerializeOptions } from '../codec/snapshots.js'
import type { Ecosystem } from '../ecosystem/Ecosystem.js'
import { hasDocument, hydratorOf } from '../ecosystem/snapshots/index.js'
import { readInbox } from './inbox.js'

const receivers = /* @__PURE__ */ new WeakSet<Ecosystem>()

/**
 * Hydrates `ecosystem` with the state that the page has streamed so far, and with the rest as it
 * arrives, but never over what the browser has written. Call it before React hydrates. On a server,
 * or for a second time, it does nothing. Returns `ecosystem`.
 */
export function receiveState<E extends Ecosystem>(ecosystem: E, options?: SerializeOptions): E {
  if (ecosystem.ssr || !hasDocument() || receivers.has(ecosystem)) return ecosystem

  receivers.add(ecosystem)
  readInbox(text => {
    const snapshot = deserialize(text, options)
    const hydrator = hydratorOf(ecosystem.container)
    // It is as old as the page, so any write is newer.
    hydrator.hydrate(snapshot, true, hydrator.pageAt)
  })
  return ecosystem
}
