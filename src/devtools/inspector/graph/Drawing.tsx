import { useMemo, useState, type ReactElement } from 'react'
import type { Entry } from '../../model/Entry.js'
import { captionOf, layOut, shapeOf, type Frame } from '../../model/layOut.js'
import type { Box, Picture } from '../../model/picture.js'
import { Viewport } from './Viewport.js'

interface Props {
  chosen: Entry | undefined
  onActivate(box: Box): void
  picture: Picture
}

/** A picture, laid out and drawn. */
export function Drawing({ chosen, onActivate, picture }: Props): ReactElement {
  const { boxes, lines } = picture
  // Nodes come and go far more often than that changes what is drawn.
  const shape = useMemo(() => shapeOf(picture), [picture])
  const { bounds, frames, paths } = useMemo(() => layOut(picture), [shape])
  const [pointedAt, setPointedAt] = useState<string>()

  return (
    <Viewport bounds={bounds}>
      <marker
        id="arrow"
        markerHeight={8}
        markerUnits="userSpaceOnUse"
        markerWidth={7}
        orient="auto"
        refX={7}
        refY={4}
      >
        <path d="M0 .5L7 4L0 7.5z" />
      </marker>
      {lines.map(({ from, isStatic, to }, index) => (
        <path
          className={isStatic ? 'line static' : 'line'}
          d={paths[index]}
          data-lit={from === pointedAt || to === pointedAt}
          key={index}
          markerEnd="url(#arrow)"
        />
      ))}
      {boxes.map((box, index) => (
        <Shape
          box={box}
          frame={frames[index]}
          isChosen={box.entries[0] === chosen}
          key={box.key}
          onActivate={() => onActivate(box)}
          onPoint={setPointedAt}
        />
      ))}
    </Viewport>
  )
}

interface ShapeProps {
  box: Box
  frame: Frame
  isChosen: boolean
  onActivate(): void
  onPoint(key: string | undefined): void
}

function Shape({ box, frame, isChosen, onActivate, onPoint }: ShapeProps): ReactElement {
  const { badge, entries, label } = box
  const { height, width, x, y } = frame
  const outline = { height, rx: 7, width, x: -width / 2, y: -height / 2 }
  const changes = entries.reduce((sum, entry) => sum + entry.changes, 0)
  const [changesAtFirst] = useState(changes)

  return (
    <g
      aria-current={isChosen}
      aria-expanded={badge ? badge.startsWith('+') : undefined}
      aria-label={badge ? `${label} ${badge}` : label}
      className="box"
      data-kind={entries[0].kind}
      onClick={onActivate}
      onKeyDown={event => {
        if (event.key !== 'Enter' && event.key !== ' ') return
        event.preventDefault()
        onActivate()
      }}
      onPointerEnter={() => onPoint(box.key)}
      onPointerLeave={() => onPoint(undefined)}
      role="button"
      tabIndex={0}
      transform={`translate(${x} ${y})`}
    >
      <title>{badge ? `Open or fold the ${label} family` : label}</title>
      {badge && <rect {...outline} transform="translate(3 -3)" />}
      <rect {...outline} />
      {/* A new key makes a new element, whose animation starts over. */}
      {changes !== changesAtFirst && <rect {...outline} className="flash" key={changes} />}
      <text>
        {captionOf(box)}
        {badge && <tspan dx={5}>{badge}</tspan>}
      </text>
    </g>
  )
}
