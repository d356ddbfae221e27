import { expectTypeOf } from 'expect-type'
import { infiniteQueryAtom, mutationAtom, queryAtom } from 'ionium/query'
import {
  api,
  asyncIon,
  type AsyncState,
  atom,
  createEcosystem,
  injectOptimistic,
  ion,
  type NeedGetters,
  type PromiseState,
  useAtomData,
  useAtomState,
} from 'ionium/react'

interface User {
  name: string
}
declare function fetchUser(id: string, signal?: AbortSignal): Promise<User>

const ecosystem = createEcosystem()
export const count = atom('count', 0)
export const promised = atom('promised', () => api(Promise.resolve(true)))
export const user = asyncIon('user', ({ signal }, id: string) => fetchUser(id, signal))
export const cached = asyncIon('cached', ({ get }) =>
  get(count) ? 'known' : Promise.resolve('new'),
)

export const all = asyncIon('all', async ({ getInstance, need, needAll }) => {
  expectTypeOf(need(user, ['1'])).toEqualTypeOf<User>()
  // @ts-expect-error It needs its params.
  need(user)
  // @ts-expect-error So does it here.
  needAll(user)
  const found = needAll(count, promised, getInstance(user, ['1']))
  expectTypeOf(found).toEqualTypeOf<[number, boolean, User]>()
  return found
})

const state = ecosystem.get(user, ['1'])
expectTypeOf(state).toEqualTypeOf<AsyncState<User>>()
expectTypeOf(state).toExtend<PromiseState<User>>()
if (state.isSuccess || state.isRefreshing) expectTypeOf(state.data).toEqualTypeOf<User>()
if (state.status === 'error') expectTypeOf(state.error).toEqualTypeOf<Error>()
if (state.isLoading) expectTypeOf(state.data).toEqualTypeOf<User | undefined>()

createEcosystem({ overrides: [user.override((_, id) => ({ name: id }))] })
// @ts-expect-error An override has the same data.
user.override(async () => 1)

export const todos = queryAtom('todos', ({ need }, id: string) => ({
  queryFn: ({ signal }) => fetchUser(id, signal),
  queryKey: ['todos', need(user, [id]).name],
  select: ({ name }) => name.length,
}))
export const annotated = queryAtom('annotated', ({ get }: NeedGetters) => ({
  queryFn: () => fetchUser(`${get(count)}`),
  queryKey: ['annotated'],
  select: ({ name }) => name,
}))
export const feed = infiniteQueryAtom('feed', () => ({
  getNextPageParam: (last: User) => last.name,
  initialPageParam: '',
  queryFn: ({ pageParam }) => fetchUser(pageParam),
  queryKey: ['feed'],
}))
export const save = mutationAtom('save', () => ({ mutationFn: (id: string) => fetchUser(id) }))
todos.override((_, id) => ({ queryFn: async () => ({ name: id }), queryKey: [id] }))

export const shown = ion('shown', ({ get }) => {
  const [value, propose] = injectOptimistic(get(count))
  const add = () =>
    propose(
      old => old + 1,
      fetchUser(''),
      result => result.name,
    )
  return api(value).setExports({ add })
})

export function Component() {
  expectTypeOf(useAtomData(cached)).toExtend<string>()
  expectTypeOf(useAtomData(count)).toEqualTypeOf<number>()
  expectTypeOf(useAtomData(todos, ['1'])).toEqualTypeOf<number>()
  expectTypeOf(useAtomData(feed).pages).toEqualTypeOf<User[]>()

  const [, { refresh, setData }] = useAtomState(user, ['1'])
  expectTypeOf(refresh).toEqualTypeOf<() => Promise<void>>()
  setData(old => ({ name: `${old?.name}!` }))

  const [{ data }, { mutate, mutateAsync }] = useAtomState(save)
  expectTypeOf(data).toEqualTypeOf<User | undefined>()
  expectTypeOf(mutateAsync('1')).toEqualTypeOf<Promise<User>>()
  // @ts-expect-error Its variable is a string.
  mutate(1)
  return null
}
