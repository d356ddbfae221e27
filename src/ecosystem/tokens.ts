import { shared } from '../graph/runtime.js'

/**
 * Returns text that no other call returns. Ids key snapshots, so a random part keeps a server's
 * tokens from standing for other things in a browser.
 */
export function nextToken(): string {
  const source = shared('tokens', () => ({ count: 0, salt: Math.random().toFixed(6).slice(2) }))
  return `${++source.count}${source.salt}`
}
