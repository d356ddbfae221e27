import type { ColumnId } from '../../shared/model.ts'

export const columnsAround = (element: Element) => element.closest('.columns')!

export const columnElement = (columns: Element, column: ColumnId) =>
  columns.querySelector<HTMLElement>(`[data-column="${column}"]`)!

export const cardElements = (parent: Element) => [
  ...parent.querySelectorAll<HTMLElement>('[data-card]'),
]

/** The card at `index` in a column, or else its last. */
export function cardNear(column: Element, index: number): HTMLElement | undefined {
  const cards = cardElements(column)
  return cards[Math.max(0, index)] ?? cards.at(-1)
}
