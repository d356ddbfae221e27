import { shared } from '../../graph/index.js'

/**
 * Returns text that no other call returns. Ids key snapshots and storage, so a serial must not stand
 * for something else in another process, or on a later visit.
 */
export function nextSerial(): string {
  const source = shared('serials', () => ({ count: 0, salt: makeSalt() }))
  return `${++source.count}${source.salt}`
}

/** From the time at which the host started: a prerender may neither draw a number nor read the clock. */
function makeSalt(): string {
  const origin = globalThis.performance?.timeOrigin ?? Math.random() * 1e5
  return String(Math.round(origin * 10) % 1e6).padStart(6, '0')
}
