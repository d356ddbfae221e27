import { useEffect, useRef, useState } from 'react'
import type { KeyboardEvent, PointerEvent, ReactElement, ReactNode } from 'react'
import type { Frame } from '../../model/layOut.js'
import { IconButton } from '../Icon.js'

const MARGIN = 20
const ZOOM_STEP = 1.25
const PAN_STEP = 60

/** How the user has moved the picture from where it fits. `x` and `y` are in pixels. */
interface Camera {
  readonly x: number
  readonly y: number
  readonly zoom: number
}

const FITTED: Camera = { x: 0, y: 0, zoom: 1 }

/** Zooms about a point, given from the centre, that stays where it is. */
function zoomed(camera: Camera, factor: number, x = 0, y = 0): Camera {
  const zoom = Math.max(0.25, Math.min(camera.zoom * factor, 20))
  const ratio = zoom / camera.zoom
  return { x: x + (camera.x - x) * ratio, y: y + (camera.y - y) * ratio, zoom }
}

/** An SVG canvas that fits `bounds`, and pans and zooms by pointer, wheel, keys and buttons. */
export function Viewport(props: { bounds: Frame; children: ReactNode }): ReactElement {
  const { bounds, children } = props
  const canvas = useRef<HTMLDivElement>(null)
  const dragged = useRef<{ clientX: number; clientY: number } | undefined>(undefined)
  const [camera, setCamera] = useState(FITTED)
  const [size, setSize] = useState({ height: 0, width: 0 })

  const zoomBy = (factor: number): void => setCamera(now => zoomed(now, factor))
  const panBy = (x: number, y: number): void =>
    setCamera(now => ({ ...now, x: now.x + x, y: now.y + y }))

  useEffect(() => {
    const element = canvas.current!
    const observer =
      globalThis.ResizeObserver && new ResizeObserver(([{ contentRect }]) => setSize(contentRect))

    function onWheel(event: WheelEvent): void {
      event.preventDefault()
      const { height, left, top, width } = element.getBoundingClientRect()
      const [x, y] = [event.clientX - left - width / 2, event.clientY - top - height / 2]
      setCamera(now => zoomed(now, Math.exp(-event.deltaY / 400), x, y))
    }

    observer?.observe(element)
    // React's wheel listeners are passive, and so cannot keep the page from scrolling.
    element.addEventListener('wheel', onWheel, { passive: false })
    return () => {
      observer?.disconnect()
      element.removeEventListener('wheel', onWheel)
    }
  }, [])

  function onKeyDown(event: KeyboardEvent): void {
    const action = {
      '+': () => zoomBy(ZOOM_STEP),
      '=': () => zoomBy(ZOOM_STEP),
      '-': () => zoomBy(1 / ZOOM_STEP),
      '0': () => setCamera(FITTED),
      ArrowDown: () => panBy(0, -PAN_STEP),
      ArrowLeft: () => panBy(PAN_STEP, 0),
      ArrowRight: () => panBy(-PAN_STEP, 0),
      ArrowUp: () => panBy(0, PAN_STEP),
    }[event.key]
    if (action === undefined || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    action()
  }

  function onPointerDown({
    clientX,
    clientY,
    currentTarget,
    pointerId,
    target,
  }: PointerEvent): void {
    // Capturing the pointer over a box would swallow its click.
    if ((target as Element).closest('.box')) return
    currentTarget.setPointerCapture(pointerId)
    dragged.current = { clientX, clientY }
  }

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    if (dragged.current === undefined) return
    panBy(clientX - dragged.current.clientX, clientY - dragged.current.clientY)
    dragged.current = { clientX, clientY }
  }

  const fit = Math.min(
    1.1,
    size.width / (bounds.width + 2 * MARGIN),
    size.height / (bounds.height + 2 * MARGIN),
  )
  const centre = `translate(${size.width / 2 + camera.x} ${size.height / 2 + camera.y})`

  return (
    <div className="canvas" ref={canvas}>
      <svg
        aria-label="Dependency graph"
        onKeyDown={onKeyDown}
        onLostPointerCapture={() => (dragged.current = undefined)}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        role="group"
        tabIndex={0}
      >
        <g transform={`${centre} scale(${fit * camera.zoom}) translate(${-bounds.x} ${-bounds.y})`}>
          {children}
        </g>
      </svg>
      <div className="zoom">
        <IconButton label="Zoom in" name="plus" onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton label="Zoom out" name="minus" onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <IconButton label="Fit" name="fit" onClick={() => setCamera(FITTED)} />
      </div>
    </div>
  )
}
