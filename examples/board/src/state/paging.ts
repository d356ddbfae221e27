import { api } from 'ionium'
import { rankIn, type ColumnId } from '../../shared/model.ts'
import { pagesAtom } from './queries.ts'
import { boardScope } from './scopes.ts'
import { syncAtom } from './sync.ts'

/** Where a column's loaded cards end. `nextRank` is that of the first one that is not loaded. */
export const pagingAtom = boardScope.ion('paging', ({ get, getInstance }, column: ColumnId) => {
  const pages = getInstance(pagesAtom, [column])
  const { read } = getInstance(syncAtom).exports
  const { data, isFetchingNextPage } = get(pages)
  const next = data?.pages.at(-1)?.next

  return api({ isLoading: isFetchingNextPage, nextRank: next ? rankIn(next) : null }).setExports({
    loadMore: () =>
      read('load more cards', () => pages.exports.fetchNextPage({ throwOnError: true })),
  })
})
