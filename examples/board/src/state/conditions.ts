import { mutationAtom, queryAtom, queryClientAtom } from 'ionium/query'
import type { Conditions } from '../../shared/model.ts'
import { apiToken } from '../services/boardApi.ts'

const queryKey = ['conditions']

/** They are the server's, not an account's, so they have no scope. */
export const conditionsAtom = queryAtom('conditions', ({ get }) => ({
  queryKey,
  queryFn: () => get(apiToken).conditions(),
  networkMode: 'always',
}))

export const setConditionsAtom = mutationAtom('setConditions', ({ get }) => ({
  mutationFn: (conditions: Conditions) => get(apiToken).setConditions(conditions),
  onSuccess: conditions => get(queryClientAtom).setQueryData(queryKey, conditions),
  networkMode: 'always',
  // Sends them in order.
  scope: { id: 'conditions' },
}))
