export type Timer = ReturnType<typeof setTimeout>

/** Like `setTimeout`, for something that expires. A process that has nothing else to do ends. */
export function setExpiry(expire: () => void, delay: number): Timer {
  const timer = setTimeout(expire, delay)
  ;(timer as { unref?: () => void }).unref?.()
  return timer
}

/** `setTimeout` fires at once when it is given more than this. */
const MAX_DELAY = 2 ** 31 - 1

/** `setExpiry` for a delay of any length. Returns what cancels it. */
export function expireAfter(expire: () => void, delay: number): () => void {
  let timer: Timer
  const wait = (left: number): void => {
    const next = left > MAX_DELAY ? () => wait(left - MAX_DELAY) : expire
    timer = setExpiry(next, Math.min(left, MAX_DELAY))
  }
  wait(delay)
  return () => clearTimeout(timer)
}
