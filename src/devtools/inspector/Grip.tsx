import type { ReactElement } from 'react'

const MIN_HEIGHT = 160

interface Props {
  height: number
  onResize(height: number): void
}

/** The top edge of the panel, which a pointer or the arrow keys move. */
export function Grip({ height, onResize }: Props): ReactElement {
  const resize = (to: number): void => onResize(Math.max(MIN_HEIGHT, Math.min(to, innerHeight)))

  return (
    <div
      aria-label="Height of the panel"
      aria-valuemax={innerHeight}
      aria-valuemin={MIN_HEIGHT}
      aria-valuenow={height}
      className="grip"
      onKeyDown={event => {
        const step = { ArrowDown: -40, ArrowUp: 40 }[event.key]
        if (step === undefined) return
        event.preventDefault()
        resize(height + step)
      }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ clientY, currentTarget, pointerId }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(innerHeight - clientY)
      }}
      role="separator"
      tabIndex={0}
    />
  )
}
