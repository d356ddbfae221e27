/** How long what a render has made waits for its commit. React never says that it has given up. */
const GRACE = 5000

export type Timer = ReturnType<typeof setTimeout>

/** Calls `expire` after the grace period, without keeping a process alive for it. */
export function afterGrace(expire: () => void): Timer {
  const timer = setTimeout(expire, GRACE)
  ;(timer as { unref?: () => void }).unref?.()
  return timer
}
