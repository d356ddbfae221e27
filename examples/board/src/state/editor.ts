import { generateKeyBetween } from 'fractional-indexing'
import { api } from 'ionium'
import type { Edit } from '../../shared/edits.ts'
import { COLUMN_NAMES, type Card, type ColumnId } from '../../shared/model.ts'
import { columnCards } from './cards.ts'
import { draftAtom } from './drafts.ts'
import { historyAtom, lastChangeAtom } from './history.ts'
import { announcementAtom } from './notice.ts'
import { pagingAtom } from './paging.ts'
import { queueAtom } from './queue.ts'
import { boardScope } from './scopes.ts'
import { syncAtom } from './sync.ts'

/** What a user can do to the cards. Each shows at once, and becomes a step once it is saved. */
export const editorAtom = boardScope.ion('editor', ({ get, getInstance, select }) => {
  const announcement = getInstance(announcementAtom)
  const draft = getInstance(draftAtom)
  const lastChange = getInstance(lastChangeAtom)
  const { enqueue } = getInstance(queueAtom).exports
  const { send } = getInstance(syncAtom).exports
  // A history records only from its first evaluation.
  getInstance(historyAtom)

  function save(action: string, edit: Edit, onFailure = () => {}): void {
    void enqueue(turn => send(action, edit, turn).then(lastChange.setState, onFailure))
  }

  function rankAt(column: ColumnId, others: Card[], index: number): string {
    const above = others[index - 1]?.rank ?? null
    const below = others[index]?.rank ?? get(pagingAtom, [column]).nextRank
    return generateKeyBetween(above, above && below && above >= below ? null : below)
  }

  return api().setExports({
    /** Turns the draft into the first card of the first column. */
    add() {
      const title = get(draft).trim()
      if (!title) return
      const id = crypto.randomUUID()
      const after: Card = {
        id,
        title,
        column: 'todo',
        rank: rankAt('todo', select(columnCards, 'todo'), 0),
      }
      draft.exports.write('')
      save(`add “${title}”`, { kind: 'replace', id, before: null, after }, () =>
        draft.exports.restore(title),
      )
      announcement.setState(`Added ${title}.`)
    },

    /** `position` counts the column's other cards, and is clamped to them. */
    move({ id, title }: Card, column: ColumnId, position: number) {
      const cards = select(columnCards, column)
      const others = cards.filter(card => card.id !== id)
      const index = Math.max(0, Math.min(position, others.length))
      if (cards[index]?.id === id) return
      save(`move “${title}”, so it is back where it was`, {
        kind: 'move',
        id,
        column,
        rank: rankAt(column, others, index),
      })
      announcement.setState(`Moved ${title} to ${COLUMN_NAMES[column]}, position ${index + 1}.`)
    },

    rename(card: Card, text: string) {
      const title = text.trim()
      if (!title || title === card.title) return
      save(`rename “${card.title}” to “${title}”`, { kind: 'rename', id: card.id, title })
    },

    remove({ id, title }: Card) {
      save(`delete “${title}”`, { kind: 'delete', id })
      announcement.setState(`Deleted ${title}.`)
    },
  })
})
