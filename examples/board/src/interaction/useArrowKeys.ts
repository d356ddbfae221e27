import { useAtomInstance } from 'ionium/react'
import type { KeyboardEvent } from 'react'
import { COLUMNS, type Card } from '../../shared/model.ts'
import { editorAtom } from '../state/editor.ts'
import { cardNear, columnElement, columnsAround } from './elements.ts'

const STEPS: Record<string, [across: number, down: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** An arrow moves the focus to the next card that way. With Shift it moves the card. */
export function useArrowKeys(card: Card, index: number) {
  const { move } = useAtomInstance(editorAtom).exports

  return (event: KeyboardEvent) => {
    const step = STEPS[event.key]
    if (!step) return
    event.preventDefault()
    const [across, down] = step
    const from = COLUMNS.indexOf(card.column)
    const onward = across < 0 ? COLUMNS.slice(0, from).reverse() : COLUMNS.slice(from + across)

    if (event.shiftKey) {
      if (onward.length > 0) move(card, onward[0], index + down)
    } else {
      const columns = columnsAround(event.currentTarget)
      const cards = onward.map(column => cardNear(columnElement(columns, column), index + down))
      cards.find(Boolean)?.focus()
    }
  }
}
