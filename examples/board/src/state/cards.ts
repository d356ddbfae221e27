import { api, injectOptimistic, type AtomGetters } from 'ionium'
import { cardsIn, type ColumnId } from '../../shared/model.ts'
import { savedCardsAtom } from './queries.ts'
import { boardScope } from './scopes.ts'

/** What the board shows: the saved cards, with the edits that the server has yet to confirm. */
export const cardsAtom = boardScope.ion('cards', ({ get }) => {
  const [cards, propose] = injectOptimistic(get(savedCardsAtom).data ?? [])
  return api(cards).setExports({ propose })
})

export const columnCards = ({ get }: AtomGetters, column: ColumnId) =>
  cardsIn(get(cardsAtom), column)
