export type Timer = ReturnType<typeof setTimeout>

/** Like `setTimeout`, for something that expires. A process that has nothing else to do ends. */
export function setExpiry(expire: () => void, delay: number): Timer {
  const timer = setTimeout(expire, delay)
  ;(timer as { unref?: () => void }).unref?.()
  return timer
}
