import { api, atom, injectEffect } from 'ionium'
import { injectPersistedStore } from 'ionium/persist'
import { queryClientAtom } from 'ionium/query'
import { z } from 'zod/mini'
import { draftsAtom } from './drafts.ts'
import { accountScope } from './scopes.ts'

/** Who is signed in, in every tab. It is the value of the account scope's provider. */
export const signedInAtom = atom('signedIn', () =>
  injectPersistedStore<string | null>(null, { schema: z.nullable(z.string()) }),
)

/** Clears up the two things that the end of a scope leaves: stored records and the query cache. */
export const sessionAtom = accountScope.ion('session', ({ get, getInstance }) => {
  const account = get(accountScope)
  const client = get(queryClientAtom)
  const drafts = getInstance(draftsAtom)
  const signedIn = getInstance(signedInAtom)

  injectEffect(
    () => () => client.removeQueries({ queryKey: ['account', account] }),
    [account, client],
  )

  return api(account).setExports({
    logOut() {
      void drafts.store.clear()
      void signedIn.store.clear()
    },
  })
})
