import { Graph, layout, type Point } from '@dagrejs/dagre'
import { clip } from '../values/words.js'
import type { Box, Line, Picture } from './picture.js'

/** The width of a character in a box, whose font is monospaced. */
const CHARACTER_WIDTH = 7.25
const BOX_HEIGHT = 30

/** A rectangle, by its centre. */
export interface Frame extends Point {
  readonly height: number
  readonly width: number
}

/** Where each part of a picture goes, in the picture's own order. */
export interface Layout {
  readonly bounds: Frame
  readonly frames: Frame[]
  /** SVG path data. */
  readonly paths: string[]
}

/** The text in a box. */
export function captionOf({ label }: Box): string {
  return clip(label, 28)
}

/** Text that is the same for two pictures if their layout is. */
export function shapeOf({ boxes, lines }: Picture): string {
  return JSON.stringify([boxes.map(box => [box.key, widthOf(box)]), lines])
}

/** Places a picture so that state flows from left to right. */
export function layOut({ boxes, lines }: Picture): Layout {
  const graph = new Graph()
  graph.setGraph({ edgesep: 12, nodesep: 16, rankdir: 'LR', ranksep: 36 })
  for (const box of boxes) graph.setNode(box.key, { height: BOX_HEIGHT, width: widthOf(box) })
  for (const { from, to } of lines) graph.setEdge(from, to, {})
  if (boxes.length > 0) layout(graph)

  const route = ({ from, to }: Line): string => {
    const [start, end]: Frame[] = [graph.node(from), graph.node(to)]
    const side = start.x < end.x ? 0.5 : -0.5
    return pathThrough([
      { x: start.x + side * start.width, y: start.y },
      ...graph.edge(from, to).points.slice(2, -2),
      { x: end.x - side * end.width, y: end.y },
    ])
  }

  const { height = 0, width = 0 } = graph.graph()
  return {
    bounds: { height, width, x: width / 2, y: height / 2 },
    frames: boxes.map(({ key }) => graph.node(key)),
    paths: lines.map(route),
  }
}

function widthOf(box: Box): number {
  const badge = box.badge ? box.badge.length * CHARACTER_WIDTH + 4 : 0
  return Math.ceil(captionOf(box).length * CHARACTER_WIDTH + badge) + 22
}

/** Leaves and reaches each point level, so that an arrow meets its box squarely. */
function pathThrough(points: Point[]): string {
  const curves = points.slice(1).map(({ x, y }, index) => {
    const last = points[index]
    const middle = (last.x + x) / 2
    return `C${middle},${last.y} ${middle},${y} ${x},${y}`
  })
  return `M${points[0].x},${points[0].y}${curves.join('')}`
}
