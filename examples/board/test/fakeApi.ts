import { starterBoards } from '../server/starterBoards.ts'
import { ApiError, CONFLICT } from '../shared/ApiError.ts'
import { applyChange, changeFor } from '../shared/edits.ts'
import { cardsIn, type Card, type ColumnId } from '../shared/model.ts'
import { pageOf } from '../shared/paging.ts'
import type { BoardAddress, BoardApi } from '../src/services/boardApi.ts'

export const titlesIn = (cards: Card[], column: ColumnId) =>
  cardsIn(cards, column).map(card => card.title)

/** The API in memory. Push to `failures` to have the next requests fail, one each. */
export function createFakeApi() {
  const stored = [...starterBoards('design'), ...starterBoards('support')]
  const failures: Error[] = []
  const boardAt = ({ account, board }: BoardAddress) =>
    stored.find(each => each.account === account && each.id === board)!

  async function travel(): Promise<void> {
    await new Promise(resolve => setTimeout(resolve))
    if (failures.length > 0) throw failures.shift()
  }

  const api: BoardApi = {
    boards: account => travel().then(() => stored.filter(board => board.account === account)),
    page: (address, column, from) =>
      travel().then(() => pageOf(boardAt(address).cards, column, from)),
    async edit(address, edit) {
      await travel()
      const board = boardAt(address)
      const change = changeFor(board.cards, edit)
      if (!change) throw new ApiError(CONFLICT, 'Changed elsewhere.')
      board.cards = applyChange(board.cards, change)
      return change
    },
    conditions: async () => ({ delayMs: 0, isFailing: false }),
    setConditions: async conditions => conditions,
  }
  return { api, boardAt, failures }
}
