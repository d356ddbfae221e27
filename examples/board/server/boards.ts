import { ApiError, CONFLICT } from '../shared/ApiError.ts'
import { applyChange, changeFor, type Change, type Edit } from '../shared/edits.ts'
import { readBoards, writeBoards } from './dataFile.ts'
import type { StoredBoard } from './schemas.ts'
import { starterBoards } from './starterBoards.ts'

interface Address {
  account: string
  board: string
}

export const listBoards = (file: string, account: string) =>
  open(file, account)
    .filter(board => board.account === account)
    .map(({ id, name }) => ({ id, name }))

export const readCards = (file: string, address: Address) =>
  find(open(file, address.account), address).cards

/** Synchronous from the read to the write, so that two requests cannot interleave. */
export function editBoard(file: string, address: Address, edit: Edit): Change {
  const boards = open(file, address.account)
  const board = find(boards, address)
  const change = changeFor(board.cards, edit)
  if (!change) throw new ApiError(CONFLICT, 'The card has been changed somewhere else.')

  board.cards = applyChange(board.cards, change)
  writeBoards(file, boards)
  return change
}

function open(file: string, account: string): StoredBoard[] {
  const boards = readBoards(file)
  const isKnown = boards.some(board => board.account === account)
  return isKnown ? boards : [...boards, ...starterBoards(account)]
}

function find(boards: StoredBoard[], { account, board }: Address): StoredBoard {
  const found = boards.find(each => each.account === account && each.id === board)
  if (!found) throw new ApiError(404, `There is no board "${board}".`)
  return found
}
