import { useAtomInstance } from 'ionium/react'
import type { PointerEvent } from 'react'
import { COLUMNS, type Card } from '../../shared/model.ts'
import { dragAtom, type Drag } from '../state/drag.ts'
import { editorAtom } from '../state/editor.ts'
import { cardElements, columnElement, columnsAround } from './elements.ts'
import { trackPointer, type Point } from './trackPointer.ts'

function targetAt(columns: Element, { id }: Card, { x, y }: Point): Drag['target'] {
  const under = document.elementsFromPoint(x, y)
  const column = COLUMNS.find(each => under.includes(columnElement(columns, each)))
  if (!column) return null
  const above = cardElements(columnElement(columns, column)).filter(element => {
    const { top, height } = element.getBoundingClientRect()
    return element.dataset.card !== id && top + height / 2 < y
  })
  return { column, index: above.length }
}

/** A mouse drags a card by any part. A finger needs the grip, so that it can still scroll. */
export function useDrag(card: Card) {
  const drag = useAtomInstance(dragAtom)
  const { move } = useAtomInstance(editorAtom).exports

  return ({
    button,
    currentTarget,
    nativeEvent,
    pointerType,
    target,
  }: PointerEvent<HTMLElement>) => {
    const pressed = target as Element
    if (button !== 0 || pressed.closest('button, textarea')) return
    if (pointerType !== 'mouse' && !pressed.closest('.grip')) return
    const columns = columnsAround(currentTarget)
    const { left, top, width } = currentTarget.getBoundingClientRect()

    function onMove(point: Point): void {
      const box = {
        left: left + point.x - nativeEvent.x,
        top: top + point.y - nativeEvent.y,
        width,
      }
      drag.setState({ card, box, target: targetAt(columns, card, point) })
    }

    trackPointer(nativeEvent, onMove, isDropped => {
      const landing = drag.getState()?.target
      drag.setState(null)
      if (isDropped && landing) move(card, landing.column, landing.index)
    })
  }
}
