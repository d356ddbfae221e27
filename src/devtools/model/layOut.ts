import { Graph, layout, type Point } from '@dagrejs/dagre'
import { clip } from '../values/words.js'
import type { Box, Line, Picture } from './picture.js'

/** The width of a character in a box, whose font is monospaced. */
const CHARACTER_WIDTH = 7.25
const BOX_HEIGHT = 28
const ARROW_LENGTH = 7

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

/** The width of each column of boxes, by its centre. */
type Columns = Map<number, number>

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
  graph.setGraph({ edgesep: 6, nodesep: 14, rankdir: 'LR', ranksep: 42 })
  for (const box of boxes) graph.setNode(box.key, { height: BOX_HEIGHT, width: widthOf(box) })
  for (const { from, to } of lines) graph.setEdge(from, to, {})
  if (boxes.length > 0) layout(graph)

  const frames = boxes.map(({ key }): Frame => graph.node(key))
  const columns: Columns = new Map()
  for (const { width, x } of frames) {
    columns.set(Math.round(x), Math.max(width, columns.get(Math.round(x)) ?? 0))
  }

  const route = ({ from, to }: Line): string => {
    const bends: Point[] = graph.edge(from, to).points.slice(1, -1)
    const crossings = bends.filter(({ x }) => columns.has(Math.round(x)))
    return pathOf(graph.node(from), crossings, graph.node(to), columns)
  }

  const { height = 0, width = 0 } = graph.graph()
  return {
    bounds: { height, width, x: width / 2, y: height / 2 },
    frames,
    paths: lines.map(route),
  }
}

function widthOf(box: Box): number {
  const badge = box.badge ? box.badge.length * CHARACTER_WIDTH + 4 : 0
  return Math.ceil(captionOf(box).length * CHARACTER_WIDTH + badge) + 22
}

/** Runs level through each column and bends only between them, so that it never crosses a box. */
function pathOf(start: Frame, crossings: Point[], end: Frame, columns: Columns): string {
  const half = start.x < end.x ? 0.5 : -0.5
  const reachOf = ({ x }: Point): number => half * columns.get(Math.round(x))!
  const points = [start, ...crossings, end]

  const bends = points.slice(1).map((next, index) => {
    const last = points[index]
    const [from, to] = [last.x + reachOf(last), next.x - reachOf(next) - half * 2 * ARROW_LENGTH]
    const middle = (from + to) / 2
    return `H${from}C${middle},${last.y} ${middle},${next.y} ${to},${next.y}`
  })
  return `M${start.x + half * start.width},${start.y}${bends.join('')}H${end.x - half * end.width}`
}
