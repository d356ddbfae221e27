import type { InfiniteData, QueryClient } from '@tanstack/query-core'
import type { Change } from '../../shared/edits.ts'
import { COLUMNS, type Page } from '../../shared/model.ts'
import type { BoardAddress } from '../services/boardApi.ts'
import { boardKey } from './queries.ts'

/** Puts a confirmed change into the cached pages. After a logout there are none, and it adds none. */
export function cacheChange(client: QueryClient, address: BoardAddress, { id, after }: Change) {
  for (const column of COLUMNS) {
    client.setQueryData<InfiniteData<Page>>([...boardKey(address), column], data => {
      if (!data) return undefined
      const pages = data.pages.map(page => ({
        ...page,
        cards: page.cards.filter(card => card.id !== id),
      }))
      // Any page will do, since cards are sorted when they are shown.
      if (after?.column === column) pages[0].cards.push(after)
      return { ...data, pages }
    })
  }
}
