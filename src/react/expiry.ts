import { setExpiry, type Timer } from '../ecosystem/lifetime/index.js'

/** How long what a render has made waits for its commit. React never says that it has given up. */
const GRACE = 5000

/** Calls `expire` after the grace period. */
export function afterGrace(expire: () => void): Timer {
  return setExpiry(expire, GRACE)
}
