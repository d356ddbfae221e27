import { useLayoutEffect, useRef, type FocusEvent } from 'react'
import type { Card } from '../../shared/model.ts'
import { cardElements, cardNear, columnsAround } from './elements.ts'

interface Focused {
  element: HTMLElement
  column: HTMLElement
  index: number
}

/**
 * A card that changes column gets a new element, and the browser drops the focus. This gives it
 * back, be the cause a move, an undo or a rollback. A deleted card's focus goes to its neighbour.
 */
export function useFocusFollowsCard(cards: Card[]) {
  const focused = useRef<Focused | null>(null)

  useLayoutEffect(() => {
    if (!focused.current) return
    const { element, column, index } = focused.current
    if (element.isConnected) focused.current.index = cardElements(column).indexOf(element)
    else if (document.activeElement === document.body) {
      const moved = cardElements(columnsAround(column)).find(
        card => card.dataset.card === element.dataset.card,
      )
      const successor = moved ?? cardNear(column, index) ?? column
      successor.focus()
    }
  }, [cards])

  return {
    onFocus({ target }: FocusEvent) {
      const element = target.closest<HTMLElement>('[data-card]')
      const column = target.closest<HTMLElement>('[data-column]')
      focused.current = element &&
        column && { element, column, index: cardElements(column).indexOf(element) }
    },
    // React reports no blur for an element that it removes, so this is the user leaving.
    onBlur() {
      focused.current = null
    },
  }
}
