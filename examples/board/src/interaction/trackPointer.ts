export interface Point {
  x: number
  y: number
}

const THRESHOLD_PX = 5
const EDGE_PX = 48
const SCROLL_PX = 10

/**
 * Follows a pressed pointer once it has moved further than a click does, and scrolls the page while
 * it is near the top or the bottom. Escape cancels.
 */
export function trackPointer(
  start: PointerEvent,
  onMove: (point: Point) => void,
  onEnd: (isDropped: boolean) => void,
): void {
  const tracking = new AbortController()
  const { signal } = tracking
  let point: Point | undefined

  function end(isDropped: boolean): void {
    tracking.abort()
    if (point) onEnd(isDropped)
  }

  function scrollAtEdge(): void {
    if (signal.aborted) return
    requestAnimationFrame(scrollAtEdge)
    if (!point || (point.y > EDGE_PX && point.y < innerHeight - EDGE_PX)) return
    scrollBy(0, point.y > EDGE_PX ? SCROLL_PX : -SCROLL_PX)
    onMove(point)
  }

  function onPointer({ type, pointerId, x, y }: PointerEvent): void {
    if (pointerId !== start.pointerId) return
    if (type !== 'pointermove') end(type === 'pointerup')
    else if (point || Math.hypot(x - start.x, y - start.y) > THRESHOLD_PX)
      onMove((point = { x, y }))
  }

  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, onPointer, { signal })
  addEventListener('keydown', event => event.key === 'Escape' && end(false), { signal })
  scrollAtEdge()
}
