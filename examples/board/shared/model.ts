export const COLUMNS = ['todo', 'doing', 'done'] as const
export type ColumnId = (typeof COLUMNS)[number]

export const COLUMN_NAMES: Record<ColumnId, string> = {
  todo: 'To do',
  doing: 'Doing',
  done: 'Done',
}

export const MAX_ACCOUNT_LENGTH = 40
export const MAX_TITLE_LENGTH = 200

export interface Card {
  id: string
  title: string
  column: ColumnId
  /** A fractional index: there is room between any two, so a move changes one card. */
  rank: string
}

export interface BoardSummary {
  id: string
  name: string
}

export interface Page {
  cards: Card[]
  /** The sort key of the next page's first card. Unlike an offset, no move shifts it. */
  next: string | null
}

/** How badly the server behaves on purpose. */
export interface Conditions {
  delayMs: number
  isFailing: boolean
}

/** The id settles a tie between two tabs that chose the same rank. */
export const sortKeyOf = ({ rank, id }: Card) => `${rank} ${id}`

export const rankIn = (sortKey: string) => sortKey.split(' ')[0]

export const cardsIn = (cards: Card[], column: ColumnId) =>
  cards
    .filter(card => card.column === column)
    .sort((a, b) => (sortKeyOf(a) < sortKeyOf(b) ? -1 : 1))
