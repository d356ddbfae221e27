import { cardsIn, sortKeyOf, type Card, type ColumnId, type Page } from './model.ts'

const PAGE_SIZE = 5

/** The page of a column that starts at the sort key `from`. */
export function pageOf(cards: Card[], column: ColumnId, from: string): Page {
  const rest = cardsIn(cards, column).filter(card => sortKeyOf(card) >= from)
  const next = rest.at(PAGE_SIZE)
  return { cards: rest.slice(0, PAGE_SIZE), next: next ? sortKeyOf(next) : null }
}
