import { api } from 'ionium'
import { injectPersistedStore } from 'ionium/persist'
import { z } from 'zod/mini'
import { accountScope, boardScope } from './scopes.ts'

/** By board. They share one record, so logging out erases those of unopened boards too. */
export const draftsAtom = accountScope.atom('drafts', () =>
  injectPersistedStore<Record<string, string>>({}, { schema: z.record(z.string(), z.string()) }),
)

/** The title that is being typed for this board's next card. */
export const draftAtom = boardScope.ion('draft', ({ get, getInstance }) => {
  const board = get(boardScope)
  const drafts = getInstance(draftsAtom)
  const write = (text: string) => void drafts.setState(all => ({ ...all, [board]: text }))

  return api(get(drafts)[board] ?? '').setExports({
    write,
    /** Gives back a title that was not saved, unless another has been typed since. */
    restore(text: string) {
      if (!drafts.getState()[board]) write(text)
    },
  })
})
