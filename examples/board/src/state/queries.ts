import type { QueryFunctionContext, QueryKey } from '@tanstack/query-core'
import type { AtomGetters } from 'ionium'
import { infiniteQueryAtom, queryAtom } from 'ionium/query'
import { COLUMNS, type ColumnId, type Page } from '../../shared/model.ts'
import { apiToken, type BoardAddress } from '../services/boardApi.ts'
import { accountScope, boardScope } from './scopes.ts'

/** A failure shows at once, and nothing refetches by itself, which could race with an edit. */
const ON_DEMAND = { networkMode: 'always', retry: false, staleTime: Infinity } as const

export const addressOf = ({ get }: AtomGetters): BoardAddress => ({
  account: get(accountScope),
  board: get(boardScope),
})

/** The cache is shared by all scopes, so every key starts with its account. */
export const boardKey = ({ account, board }: BoardAddress) => ['account', account, 'board', board]

export const boardsAtom = accountScope.adopt(
  queryAtom('boards', ({ get }) => {
    const server = get(apiToken)
    const account = get(accountScope)
    return {
      ...ON_DEMAND,
      queryKey: ['account', account, 'boards'],
      queryFn: ({ signal }) => server.boards(account, signal),
    }
  }),
)

export const pagesAtom = boardScope.adopt(
  infiniteQueryAtom('pages', ({ get, select }, column: ColumnId) => {
    const server = get(apiToken)
    const address = select(addressOf)
    return {
      ...ON_DEMAND,
      queryKey: [...boardKey(address), column],
      queryFn: ({ pageParam, signal }: QueryFunctionContext<QueryKey, string>) =>
        server.page(address, column, pageParam, signal),
      initialPageParam: '',
      getNextPageParam: (page: Page) => page.next,
    }
  }),
)

/** The cards that the server has confirmed, as far as their pages are loaded. */
export const savedCardsAtom = boardScope.asyncIon('savedCards', ({ getInstance, needAll }) => {
  const columns = needAll(...COLUMNS.map(column => getInstance(pagesAtom, [column])))
  const cards = columns.flatMap(({ pages }) => pages.flatMap(page => page.cards))
  // A card that was moved after its page had loaded can come again in a later page.
  return [...new Map(cards.map(card => [card.id, card])).values()]
})
