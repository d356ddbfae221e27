import { expectTypeOf } from 'expect-type'
import {
  api,
  atom,
  createEcosystem,
  injectAtomInstance,
  injectAtomState,
  injectAtomValue,
  injectCallback,
  injectPromise,
  injectStore,
  ion,
  useAtomInstance,
  useAtomState,
  useAtomValue,
} from 'ionium/react'
import type {
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomExportsType,
  AtomInstanceType,
  AtomParamsType,
  AtomPromiseType,
  AtomStateType,
  ParamlessTemplate,
  PromiseState,
  StateHookTuple,
} from 'ionium/react'

declare const wide: PromiseState<string>
const load = async () => 'Ada'
const ecosystem = createEcosystem()
const query = atom('query', () => api(load()))
const injected = atom('injected', () => injectPromise(load, []))

// Every read of a query narrows, by its status and by each flag.
export function useNarrowing() {
  for (const state of [
    ecosystem.get(query),
    ecosystem.get(injected),
    ecosystem.getInstance(query).getState(),
    ecosystem.get(ecosystem.getInstance(query)),
    ecosystem.select(({ get }) => get(query)),
    injectAtomValue(query),
    injectAtomState(query)[0],
    useAtomValue(query, [], { suspend: false }),
    useAtomState(injected)[0],
  ]) {
    expectTypeOf(state.data).toEqualTypeOf<string | undefined>()
    if (state.isSuccess) expectTypeOf(state.data).toEqualTypeOf<string>()
    if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<string>()
    if (state.isError) expectTypeOf(state.error).toEqualTypeOf<Error>()
    if (state.isLoading) expectTypeOf(state.data).toEqualTypeOf<string | undefined>()
    if (!state.isLoading && !state.isError) expectTypeOf(state.data).toEqualTypeOf<string>()
  }
}

// Writes take any `PromiseState`.
export function useWrites() {
  useAtomState(query)[1](wide)
  ecosystem.getInstance(query).setState(state => ({ ...state, isLoading: true }))
  query.override(wide)
  const state: AtomStateType<typeof query> = wide
  const template: AnyAtomTemplate<{ State: PromiseState<string> }> = query
  const instance: AnyAtomInstance<{ State: PromiseState<string> }> = ecosystem.getInstance(query)
  const tuple: StateHookTuple<PromiseState<string>, Record<string, never>> = useAtomState(query)

  let read = ecosystem.get(query)
  if (read.isLoading) read = wide
  injectStore(read).setState(wide)
  const forwarded = ion('forwarded', ({ get }) => get(query))
  forwarded.override(() => wide)
  const alike: AnyAtomTemplate<{ State: PromiseState<string> }> = forwarded
  return [state, template, instance, tuple, alike]
}

// A factory that is a query only at times has either kind of state.
{
  const bare = atom('bare', (id?: number) => (id ? api(load()) : null))
  const wrapped = ion('wrapped', (_, id?: number) => (id ? api(load()) : api(null)))
  const inside = atom('inside', (id?: number) => api(id ? load() : null).setExports({ id }))

  expectTypeOf<AtomStateType<typeof bare>>().toEqualTypeOf<PromiseState<string> | null>()
  for (const { store } of [ecosystem.getInstance(wrapped), ecosystem.getInstance(inside)]) {
    expectTypeOf(store.getState()).toEqualTypeOf<PromiseState<string> | null>()
  }
  expectTypeOf<AtomPromiseType<typeof bare>>().toEqualTypeOf<Promise<string> | undefined>()
  expectTypeOf<AtomExportsType<typeof inside>>().toEqualTypeOf<{ id: number | undefined }>()

  const state = ecosystem.get(bare)
  if (state?.isSuccess) expectTypeOf(state.data).toEqualTypeOf<string>()

  const promised = atom('promised', (id?: number) => (id ? load() : null))
  expectTypeOf(ecosystem.get(promised)).toEqualTypeOf<Promise<string> | null>()
}

// A parameter with no annotation is `any`, and `setPromise()` gives no promise.
{
  const slug = atom('slug', title => title.toLowerCase())
  const upper = ion('upper', (_, title) => title.toUpperCase())
  expectTypeOf(ecosystem.getInstance(slug, ['Hello']).params).toEqualTypeOf<[title: any]>()
  expectTypeOf(ecosystem.getInstance(upper, ['Hello']).params).toEqualTypeOf<[title: any]>()
  injectCallback(event => event.target.value, [])

  const idle = atom('idle', () => api().setPromise())
  expectTypeOf(ecosystem.getInstance(idle).promise).toEqualTypeOf<undefined>()
}

// Generic code reads and writes one state type.
export function useByParams<A extends AnyAtomTemplate>(template: A, params: AtomParamsType<A>) {
  const states = [useAtomValue(template, params)]
  const state: AtomStateType<A> = states[0]
  states.push(state)
  const instance: AtomInstanceType<A> = useAtomInstance(template, params)
  const tuple: StateHookTuple<AtomStateType<A>, AtomExportsType<A>> = useAtomState(template, params)
  return [instance, tuple]
}

export function useParamless<A extends AnyAtomTemplate>(template: ParamlessTemplate<A>) {
  const state: AtomStateType<A> = useAtomValue(template)
  const configured: AtomStateType<A> = useAtomValue(template, undefined, { suspend: false })
  const instance: AtomInstanceType<A> = ecosystem.getInstance(template)
  return [state, configured, instance]
}

export function useConstrained<A extends AnyAtomTemplate<{ Params: []; State: number }>>(
  template: A,
) {
  return useAtomValue(template) + ecosystem.get(template) + useAtomValue(template, undefined, {})
}

export function useOfState<State>(template: AnyAtomTemplate<{ Params: []; State: State }>) {
  const [state, setState] = useAtomState(template)
  const states: State[] = [state]
  const more = [state]
  more.push(...states)
  return (next: State) => setState(next)
}

export function useInstance<I extends AnyAtomInstance>(instance: I): [I, I, AtomStateType<I>] {
  return [useAtomInstance(instance), injectAtomInstance(instance, [], {}), useAtomValue(instance)]
}

export function readNeedy<A extends AnyAtomTemplate<{ Params: [id: string] }>>(template: A) {
  // @ts-expect-error The id is required.
  ecosystem.get(template)
}
