import { api } from 'ionium'
import { queryClientAtom } from 'ionium/query'
import { ApiError, CONFLICT, messageOf } from '../../shared/ApiError.ts'
import { applyEdit, type Change, type Edit } from '../../shared/edits.ts'
import { apiToken } from '../services/boardApi.ts'
import { cacheChange } from './cache.ts'
import { cardsAtom } from './cards.ts'
import { noticeAtom } from './notice.ts'
import { addressOf, boardKey } from './queries.ts'
import { queueAtom } from './queue.ts'
import { boardScope } from './scopes.ts'

/**
 * A board's traffic with the server. What it needs is looked up here and not in a callback: an
 * answer can come after a logout, when a getter would create the account's atoms again.
 */
export const syncAtom = boardScope.ion('sync', ({ get, getInstance, select }) => {
  const address = select(addressOf)
  const server = get(apiToken)
  const client = get(queryClientAtom)
  const notice = getInstance(noticeAtom)
  const { propose } = getInstance(cardsAtom).exports
  const { enqueue } = getInstance(queueAtom).exports

  const report = (action: string, error: unknown) =>
    void notice.setState(`Could not ${action}. ${messageOf(error)}`)

  const refetch = () =>
    client.refetchQueries({ queryKey: boardKey(address) }, { throwOnError: true })

  /** Shows `edit` now, and sends it after `turn`. A failure takes it back, is reported, and rejects. */
  async function send(action: string, edit: Edit, turn?: Promise<void>): Promise<Change> {
    const request = Promise.resolve(turn).then(() => server.edit(address, edit))
    try {
      return await propose(
        cards => applyEdit(cards, edit),
        request,
        change => cacheChange(client, address, change),
      )
    } catch (error) {
      report(action, error)
      const mayDiffer = error instanceof ApiError && (error.status ?? CONFLICT) === CONFLICT
      // If this fails as well, the notice above says enough.
      if (mayDiffer) await refetch().catch(() => {})
      throw error
    }
  }

  const read = (action: string, fetch: () => Promise<unknown>) =>
    enqueue(turn => turn.then(fetch)).catch(error => report(action, error))

  return api().setExports({ read, refresh: () => read('refresh the board', refetch), send })
})
