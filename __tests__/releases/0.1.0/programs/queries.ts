import { api, atom, createEcosystem, createStore, injectAtomValue, injectPromise, ion } from 'ionium'
import type {
  AnyAtomInstance, AnyAtomTemplate, AtomConfig, AtomStateType, PromiseState, PromiseStatus, Store,
} from 'ionium'
import { useAtomState, useAtomValue } from 'ionium/react'

const ecosystem = createEcosystem()
const user = atom('user', () => api(Promise.resolve('Ada')))
const post = ion('post', (_, id: number) => api(Promise.resolve({ id })))
const polled = atom('polled', () => injectPromise(async () => 'Ada', []))

declare const state: PromiseState<string>
declare const status: PromiseStatus

interface Dated<T> extends PromiseState<T> {
  at: number
}
class Loaded<T> implements PromiseState<T> {
  isError = false
  isLoading = false
  isSuccess = true
  status: PromiseStatus = 'success'
  constructor(public data: T) {}
}
declare const dated: Dated<string>

// Any PromiseState can be written
const instance = ecosystem.getInstance(user)
instance.setState(state)
instance.setState(dated)
instance.setState(new Loaded('Ada'))
instance.setState({ isError: false, isLoading: true, isSuccess: false, status })
instance.setState(previous => ({ ...previous, data: 'Grace', isLoading: false }))
instance.setStateDeep({ data: 'Grace' })
instance.store.setState(state)
ecosystem.getInstance(polled).setState(state)
useAtomState(user)[1](state)
useAtomState(user)[1](previous => ({ ...previous, status }))
user.override(state)
user.override(() => state)
user.override(() => createStore(null, state))
user.override(() => api(Promise.resolve('Grace')))
ecosystem.hydrate({ user: state })
atom('hydrated', () => api(Promise.resolve('Ada')), {
  dehydrate: ({ data }) => data,
  hydrate: (): PromiseState<string> => state,
})
const config: AtomConfig<PromiseState<string>> = { hydrate: () => state }
atom('configured', () => api(Promise.resolve('Ada')), config)
const declared: AtomStateType<typeof user> = state
const store: Store<PromiseState<string>> = instance.store

// A read is a PromiseState, and each field can be read without narrowing
const reads: PromiseState<string>[] = [ecosystem.get(user), instance.getState(), useAtomValue(user)]
const { data, error, isError, isLoading, isSuccess } = useAtomValue(user)
const text: string | undefined = isError ? error?.message : isLoading || isSuccess ? data : ''
const copy: Dated<string> = { ...ecosystem.get(user), at: 0 }

// Generic wrappers
function dataOf<T>(template: AnyAtomTemplate<{ Params: []; State: PromiseState<T> }>): T | undefined {
  return ecosystem.get(template).data
}
function injectQuery<T>(template: AnyAtomTemplate<{ State: PromiseState<T> }>): PromiseState<T> {
  return injectAtomValue(template, [])
}
function fill<T>(target: AnyAtomInstance<{ State: PromiseState<T> }>, value: T): void {
  target.setState(new Loaded(value))
}
const unwrap = <T>(query: PromiseState<T>): T => query.data!
const query = <T>(key: string, load: () => Promise<T>) => atom(key, () => api(load()))
type DataOf<A extends AnyAtomTemplate> = AtomStateType<A> extends PromiseState<infer T> ? T : never

dataOf(user)?.length
injectQuery(post).data?.id.toFixed()
fill(instance, 'Grace')
unwrap(ecosystem.get(user)).length
unwrap(ecosystem.get(query('one', async () => 1))).toFixed()
const name: DataOf<typeof user> = 'Ada'
const selected = ecosystem.select(({ get }) => get(post, [1])).data?.id
atom<string>('explicit', () => api(Promise.resolve('Ada')))
atom<PromiseState<string>>('plain', state).override(dated)
ion('forwarded', ({ get }) => get(user)).override(() => ecosystem.get(user))
