import { expectTypeOf } from 'expect-type'
import {
  api,
  atom,
  createEcosystem,
  createReducer,
  createStore,
  injectAtomInstance,
  injectAtomSelector,
  injectAtomState,
  injectAtomValue,
  injectCallback,
  injectMemo,
  injectPromise,
  injectRef,
  injectStore,
  ion,
  Store,
} from 'ionium'
import type {
  AnyAtomApi,
  AnyAtomInstance,
  AnyAtomTemplate,
  AtomApi,
  AtomApiGenericsPartial,
  AtomExportsType,
  AtomGenericsPartial,
  AtomGetters,
  AtomInstance,
  AtomInstanceType,
  AtomParamsType,
  AtomPromiseType,
  AtomStateType,
  AtomStoreType,
  AtomTemplate,
  AtomTemplateBase,
  AtomTemplateType,
  AtomTuple,
  IonTemplate,
  ParamlessTemplate,
  PromiseState,
} from 'ionium'
import { injectImmerStore, type ImmerStore } from 'ionium/immer'

/** Every slot of a template or an instance, as the five readers see it. */
interface Slots<A extends AnyAtomTemplate | AnyAtomInstance> {
  Exports: AtomExportsType<A>
  Params: AtomParamsType<A>
  Promise: AtomPromiseType<A>
  State: AtomStateType<A>
  Store: AtomStoreType<A>
}

declare function slotsOf<A extends AnyAtomTemplate | AnyAtomInstance>(source: A): Slots<A>

type CountSlots = {
  Exports: Record<string, never>
  Params: []
  Promise: undefined
  State: number
  Store: Store<number>
}

type UserSlots = {
  Exports: { rename: (name: string) => void }
  Params: [id: number]
  Promise: Promise<boolean>
  State: string
  Store: Store<string>
}

class ListStore<Item> extends Store<Item[]> {
  push = (item: Item) => this.setState(items => [...items, item])
}

const ecosystem = createEcosystem()
const count = atom('count', 0)
const page = atom('page', (index?: number) => index ?? 0)
const user = atom('user', (id: number) =>
  api(injectStore(`user ${id}`))
    .setExports({ rename: (_name: string) => {} })
    .setPromise(Promise.resolve(true)),
)
const userInstance = ecosystem.getInstance(user, [1])

// A value, a factory, a store and an api all infer the same defaults.
{
  expectTypeOf(slotsOf(count)).toEqualTypeOf<CountSlots>()

  const fromFactory = atom('count', () => Number(1))
  const fromStore = atom('count', createStore(null, 0))
  const fromInjector = atom('count', () => injectStore(0))
  const fromApi = atom('count', () => api(0))
  const fromIon = ion('count', ({ get }) => get(count))
  expectTypeOf(fromFactory).toExtend<AtomTemplate<CountSlots>>()
  expectTypeOf(fromIon).toExtend<IonTemplate<CountSlots>>()
  expectTypeOf(slotsOf(fromFactory)).toEqualTypeOf<CountSlots>()
  expectTypeOf(slotsOf(fromStore)).toEqualTypeOf<CountSlots>()
  expectTypeOf(slotsOf(fromInjector)).toEqualTypeOf<CountSlots>()
  expectTypeOf(slotsOf(fromApi)).toEqualTypeOf<CountSlots>()
  expectTypeOf(slotsOf(fromIon)).toEqualTypeOf<CountSlots>()
}

// Templates, instances and apis carry one bag of generics.
{
  expectTypeOf(slotsOf(user)).toEqualTypeOf<UserSlots>()
  expectTypeOf(slotsOf(userInstance)).toEqualTypeOf<UserSlots>()
  expectTypeOf(user).toExtend<AtomTemplate<UserSlots, AtomInstance<UserSlots>>>()
  expectTypeOf(user).toExtend<AtomTemplateBase<UserSlots, AtomInstance<UserSlots>>>()
  expectTypeOf(userInstance).toExtend<AtomInstance<UserSlots>>()
  expectTypeOf(userInstance.exports).toEqualTypeOf<UserSlots['Exports']>()
  expectTypeOf(userInstance.params).toEqualTypeOf<[id: number]>()
  expectTypeOf(userInstance.promise).toEqualTypeOf<Promise<boolean>>()

  const built = api('text')
    .setExports({ a: 1 })
    .addExports({ b: '' })
    .setPromise(Promise.resolve(1))
  expectTypeOf<AtomStateType<typeof built>>().toEqualTypeOf<string>()
  expectTypeOf<AtomStoreType<typeof built>>().toEqualTypeOf<undefined>()
  expectTypeOf<AtomPromiseType<typeof built>>().toEqualTypeOf<Promise<number>>()
  expectTypeOf<keyof AtomExportsType<typeof built>>().toEqualTypeOf<'a' | 'b'>()
  expectTypeOf(built).toExtend<
    AtomApi<{
      Exports: { a: number; b: string }
      Promise: Promise<number>
      State: string
      Store: undefined
    }>
  >()
  expectTypeOf(api(createStore(null, 0)).store).toEqualTypeOf<Store<number>>()
}

// An ion's params leave out the getters, and an override must keep the types.
{
  const greeting = ion('greeting', ({ get }, id: number, _loud?: boolean) => get(user, [id]))
  expectTypeOf(slotsOf(greeting).Params).toEqualTypeOf<[id: number, loud?: boolean]>()

  greeting.override((getters, id) => {
    expectTypeOf(getters).toEqualTypeOf<AtomGetters>()
    return id.toFixed()
  })
  expectTypeOf(slotsOf(count.override(1))).toEqualTypeOf<CountSlots>()
  // @ts-expect-error The state is a number.
  count.override('one')
  // @ts-expect-error The state is a string.
  greeting.override(() => 1)
}

// A store subclass is kept.
{
  const direct = atom('list', () => injectStore(() => new ListStore<string>(null, [])))
  const wrapped = ion('list', () => api(new ListStore<string>(null, [])))
  const cart = atom('cart', () => injectImmerStore({ total: 0 }))

  expectTypeOf(ecosystem.getInstance(direct).store).toEqualTypeOf<ListStore<string>>()
  expectTypeOf(ecosystem.getInstance(wrapped).store).toEqualTypeOf<ListStore<string>>()
  expectTypeOf(ecosystem.getInstance(cart).store).toEqualTypeOf<ImmerStore<{ total: number }>>()
  expectTypeOf(ecosystem.get(direct)).toEqualTypeOf<string[]>()
}

// A promise in an api makes a promise atom, and a bare one does not.
{
  const query = atom('query', (id: number) => api(Promise.resolve(`${id}`)).setExports({ id }))
  const derived = ion('query', () => api(Promise.resolve('')))

  expectTypeOf(slotsOf(query)).toEqualTypeOf<{
    Exports: { id: number }
    Params: [id: number]
    Promise: Promise<string>
    State: PromiseState<string>
    Store: Store<PromiseState<string>>
  }>()
  expectTypeOf(slotsOf(derived).State).toEqualTypeOf<PromiseState<string>>()
  expectTypeOf(ecosystem.get(atom('bare', async () => ''))).toEqualTypeOf<Promise<string>>()
}

// Templates and instances convert to each other.
{
  expectTypeOf<AtomInstanceType<typeof user>>().toEqualTypeOf(userInstance)
  expectTypeOf<Slots<AtomTemplateType<typeof userInstance>>>().toEqualTypeOf<UserSlots>()
  expectTypeOf<AtomTemplateType<typeof userInstance>>().toExtend<AnyAtomTemplate>()
  expectTypeOf<AtomTuple<typeof user>>().toEqualTypeOf<[typeof user, [id: number]]>()
}

// The partial types fix the slots they are given, and leave the others open.
{
  expectTypeOf(user).toExtend<AnyAtomTemplate<{ State: string }>>()
  expectTypeOf(user).not.toExtend<AnyAtomTemplate<{ State: number }>>()
  expectTypeOf(userInstance).toExtend<AnyAtomInstance<{ Params: [number] }>>()
  expectTypeOf(userInstance).not.toExtend<AnyAtomInstance<{ Params: [string] }>>()
  expectTypeOf(api('')).toExtend<AnyAtomApi<{ State: string }>>()
  expectTypeOf(api('')).not.toExtend<AnyAtomApi<{ State: number }>>()

  expectTypeOf<AtomStateType<AnyAtomTemplate<{ State: string }>>>().toEqualTypeOf<string>()
  expectTypeOf<AtomExportsType<AnyAtomInstance<{ State: string }>>>().toBeAny()
  expectTypeOf<AtomStateType<AnyAtomApi>>().toBeAny()
  expectTypeOf<AtomGenericsPartial<{ State: string }>['State']>().toEqualTypeOf<string>()
  expectTypeOf<AtomGenericsPartial<{ State: string }>['Params']>().toBeAny()
  expectTypeOf<AtomApiGenericsPartial<{ State: string }>['State']>().toEqualTypeOf<string>()
  expectTypeOf<AtomApiGenericsPartial<{ State: string }>['Exports']>().toBeAny()
}

// Params are checked, required when the atom needs them, and replaced by an instance.
{
  expectTypeOf<ParamlessTemplate<typeof user>>().toBeNever()
  expectTypeOf<ParamlessTemplate<typeof page>>().toEqualTypeOf<typeof page>()
  expectTypeOf<ParamlessTemplate<typeof count>>().toEqualTypeOf<typeof count>()
  expectTypeOf(ecosystem.find(user, [1])).toEqualTypeOf<typeof userInstance | undefined>()
  // @ts-expect-error The id is a number.
  ecosystem.find(user, ['1'])
}

ion('reader', ({ get, getInstance }) => {
  for (const state of [
    [ecosystem.get(user, [1]), ecosystem.get(userInstance), get(user, [1]), get(userInstance)],
    [injectAtomValue(user, [1]), injectAtomValue(userInstance)],
    [injectAtomState(user, [1])[0], injectAtomState(userInstance)[0]],
  ].flat()) {
    expectTypeOf(state).toEqualTypeOf<string>()
  }
  for (const instance of [
    [ecosystem.getInstance(userInstance), getInstance(user, [1]), getInstance(userInstance)],
    [injectAtomInstance(user, [1]), injectAtomInstance(userInstance)],
  ].flat()) {
    expectTypeOf(slotsOf(instance)).toEqualTypeOf<UserSlots>()
  }
  expectTypeOf([
    ecosystem.get(page),
    get(page, []),
    get(page, [1]),
    injectAtomValue(page),
  ]).toEqualTypeOf<number[]>()

  // @ts-expect-error The id is required.
  ecosystem.get(user)
  // @ts-expect-error The id is a number.
  ecosystem.get(user, ['1'])
  // @ts-expect-error The id is required.
  ecosystem.getInstance(user)
  // @ts-expect-error The id is a number.
  ecosystem.getInstance(user, ['1'])
  // @ts-expect-error The id is required.
  get(user)
  // @ts-expect-error The id is a number.
  get(user, ['1'])
  // @ts-expect-error The id is required.
  getInstance(user)
  // @ts-expect-error The id is a number.
  getInstance(user, ['1'])
  // @ts-expect-error The id is required.
  injectAtomInstance(user)
  // @ts-expect-error The id is a number.
  injectAtomInstance(user, ['1'])
  // @ts-expect-error The id is required.
  injectAtomState(user)
  // @ts-expect-error The id is a number.
  injectAtomState(user, ['1'])
  // @ts-expect-error The id is required.
  injectAtomValue(user)
  // @ts-expect-error The id is a number.
  injectAtomValue(user, ['1'])
})

// Injectors infer their results.
atom('injectors', () => {
  const [, setName] = injectAtomState(user, [1])
  expectTypeOf(setName.rename).toEqualTypeOf<(name: string) => void>()
  // @ts-expect-error The state is a string.
  setName(1)

  const isOver = ({ get }: AtomGetters, limit: number) => get(count) > limit
  expectTypeOf(injectAtomSelector(isOver, 1)).toEqualTypeOf<boolean>()
  // @ts-expect-error The limit is a number.
  injectAtomSelector(isOver, '1')

  expectTypeOf(injectRef(0).current).toEqualTypeOf<number>()
  expectTypeOf(injectMemo(() => [1], [])).toEqualTypeOf<number[]>()
  expectTypeOf(injectCallback((n: number) => `${n}`, [])).toEqualTypeOf<(n: number) => string>()

  const load = async () => 'data'
  expectTypeOf(injectPromise(load, []).store.getState()).toEqualTypeOf<PromiseState<string>>()
  expectTypeOf(injectPromise(load, []).promise).toEqualTypeOf<Promise<string>>()
  expectTypeOf(
    injectPromise(load, [], { dataOnly: true, initialState: '' }).store.getState(),
  ).toEqualTypeOf<string>()
})

// A reducer's actions reach `instance.dispatch`, through `injectStore` and `api`.
{
  type Action = { payload: number; type: 'add' } | { type: 'clear' }
  const reducer = (sum = 0, action: Action) => (action.type === 'add' ? sum + action.payload : 0)
  const direct = ecosystem.getInstance(atom('sum', () => injectStore(() => createStore(reducer))))
  const wrapped = ecosystem.getInstance(
    ion('sum', () => api(injectStore(() => createStore(reducer, 1))).setExports({})),
  )
  const loose = ecosystem.getInstance(atom('sum', () => createStore(createReducer(0))))

  expectTypeOf(direct.dispatch({ payload: 1, type: 'add' })).toEqualTypeOf<number>()
  wrapped.dispatch({ type: 'clear' })
  loose.dispatch({ type: 'anything' })
  // @ts-expect-error There is no such action.
  direct.dispatch({ type: 'subtract' })
  // @ts-expect-error The payload is a number.
  wrapped.dispatch({ payload: '1', type: 'add' })

  expectTypeOf(direct).toExtend<AnyAtomInstance<{ State: number; Store: Store<number> }>>()
}

// `instance.setStateDeep` cannot unset a required field.
{
  type Form = { address: { city: string; note?: string }; name: string }
  const initialState: Form = { address: { city: '' }, name: '' }
  const form = ecosystem.getInstance(atom('form', initialState))
  const maybe = initialState.address.note

  expectTypeOf(form.setStateDeep({ address: { note: maybe } })).toEqualTypeOf<Form>()
  form.setStateDeep(({ name }) => ({ address: { city: name } }))
  // @ts-expect-error The name is required.
  form.setStateDeep({ name: maybe })
  // @ts-expect-error The city is required.
  form.setStateDeep({ address: { city: undefined } })
  // @ts-expect-error The city is required, in an updater too.
  form.setStateDeep(() => ({ address: { city: maybe } }))
}
