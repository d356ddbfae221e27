import { injectHistory, transaction } from 'ionium/history'
import { clearPersisted, injectPersistedStore } from 'ionium/persist'
import { infiniteQueryAtom, mutationAtom, queryAtom, queryClientAtom } from 'ionium/query'
import {
  api, asyncIon, createEcosystem, defineScope, injectOptimistic, retryFailed, ScopeProvider, token,
  useAtomData, useAtomState,
} from 'ionium/react'

const http = token<(path: string, signal?: AbortSignal) => Promise<string[]>>('http')
const user = defineScope<string>('user', { ttl: 1000 })
const board = defineScope<number, typeof user>('board', { parent: user })

const names = asyncIon('names', ({ get, signal }, path: string) => get(http)(path, signal))
const count = user.asyncIon('count', async ({ get, getInstance, need, needAll }) => {
  const [all] = needAll(getInstance(names, ['all']))
  return all.length + need(names, [get(user)]).length
})
const draft = board.atom('draft', () => injectPersistedStore(''))
const history = board.atom('history', () => injectHistory([draft], { limit: 10 }))
const shown = board.ion('shown', ({ get }) => {
  const [text, propose] = injectOptimistic(get(draft))
  return api(text).setExports({ shout: () => propose(old => `${old}!`, get(http)('shout')) })
})

const cards = board.adopt(queryAtom('cards', ({ get }) => ({ queryFn: () => get(http)('cards'), queryKey: [get(board)] })))
const feed = infiniteQueryAtom('feed', () => ({
  getNextPageParam: (last: string[]) => last.length, initialPageParam: 0, queryFn: async () => [''], queryKey: [],
}))
const save = mutationAtom('save', ({ get }) => ({ mutationFn: (path: string) => get(http)(path) }))

const ecosystem = createEcosystem({ overrides: [http.provide(async () => []), count.in('a').override(() => 1)] })
export const cleared: Promise<boolean>[] = [clearPersisted(ecosystem), ecosystem.getInstance(draft.in('a', 1)).store.clear()]
export const text: string = transaction(ecosystem, () => ecosystem.get(shown.in('a', 1)))
ecosystem.get(queryClientAtom).clear()
retryFailed(ecosystem)
board.end(ecosystem, 'a', 1)

export function Page() {
  const [{ canUndo }, { begin, undo }] = useAtomState(history)
  const [{ isRefreshing }, { refresh, setData }] = useAtomState(count)
  const [, { mutate }] = useAtomState(save)
  const total: number = useAtomData(cards).length + useAtomData(feed).pages.length + useAtomData(count)
  const act = () => (canUndo || isRefreshing ? undo() : [begin().commit(), refresh(), setData(total), mutate('x')])
  return <ScopeProvider scope={user} value="a"><button onClick={act} /></ScopeProvider>
}
