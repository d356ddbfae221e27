import type { Card, ColumnId } from './model.ts'

/** What became of one card. `null` is a card that does not exist. */
export interface Change {
  id: string
  before: Card | null
  after: Card | null
}

/** A request to change one card. `replace` adds, undoes and redoes, and only if `before` holds. */
export type Edit =
  | { kind: 'move'; id: string; column: ColumnId; rank: string }
  | { kind: 'rename'; id: string; title: string }
  | { kind: 'delete'; id: string }
  | ({ kind: 'replace' } & Change)

export const reverse = ({ id, before, after }: Change): Change => ({
  id,
  before: after,
  after: before,
})

/** What `edit` would do to `cards`, or `undefined` if its card is no longer as it expects. */
export function changeFor(cards: Card[], edit: Edit): Change | undefined {
  const { id } = edit
  const before = cards.find(card => card.id === id) ?? null

  if (edit.kind === 'replace') {
    // Accepting `after` too makes it safe to repeat a request whose answer was lost.
    const isExpected = isSame(before, edit.before) || isSame(before, edit.after)
    return isExpected ? { id, before: edit.before, after: edit.after } : undefined
  }
  if (!before) return undefined
  if (edit.kind === 'delete') return { id, before, after: null }
  if (edit.kind === 'rename') return { id, before, after: { ...before, title: edit.title } }
  return { id, before, after: { ...before, column: edit.column, rank: edit.rank } }
}

export function applyChange(cards: Card[], { id, after }: Change): Card[] {
  const others = cards.filter(card => card.id !== id)
  return after ? [...others, after] : others
}

export function applyEdit(cards: Card[], edit: Edit): Card[] {
  const change = changeFor(cards, edit)
  return change ? applyChange(cards, change) : cards
}

function isSame(a: Card | null, b: Card | null): boolean {
  return a?.title === b?.title && a?.column === b?.column && a?.rank === b?.rank
}
