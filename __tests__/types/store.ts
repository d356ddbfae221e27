import { expectTypeOf } from 'expect-type'
import {
  actionFactory,
  createReducer,
  createStore,
  Store,
  zeduxTypes,
  type Action,
  type ActionChain,
  type ActionFactoryActionType,
  type ActionFactoryPayloadType,
  type ActionFactoryTypeType,
  type ActionMetaType,
  type ActionPayloadType,
  type ActionTypeType,
  type Dispatcher,
  type Reactable,
  type RecursivePartial,
  type Reducer,
  type SetState,
  type Settable,
  type StoreStateType,
} from 'ionium'
import { createImmerStore, type ImmerStore } from 'ionium/immer'
import { from, type Observable } from 'rxjs'

type TankAction = { type: 'fill'; litres: number } | { type: 'drain' }
declare const tank: (level: number | undefined, action: TankAction) => number

interface Profile {
  name: string
  nickname?: string
  role: 'admin' | 'guest'
  tags: string[]
  seenAt: Date
  address: { city: string; floor?: number; geo: { lat: number } }
  employer: { name: string; size: number } | null
  draft?: { title: string; body: string }
  scores: Record<string, number>
}
declare const profile: Store<Profile>
declare const maybeText: string | undefined
declare const maybeNumber: number | undefined

export function inference() {
  expectTypeOf(createStore().getState()).toBeAny()
  expectTypeOf(createStore(null, 1)).toEqualTypeOf<Store<number>>()
  expectTypeOf(createStore<string>()).toEqualTypeOf<Store<string>>()
  expectTypeOf(createStore(null, { on: true }).getState()).toEqualTypeOf<{ on: boolean }>()
  expectTypeOf(createStore(createReducer(''))).toEqualTypeOf<Store<string>>()
  expectTypeOf(createStore(createStore(null, 1)).getState()).toEqualTypeOf<number>()
  expectTypeOf(createStore((count: number = 0) => count + 1).getState()).toEqualTypeOf<number>()
  expectTypeOf(new Store(null, 1).getState()).toEqualTypeOf<number>()
  expectTypeOf<StoreStateType<typeof profile>>().toEqualTypeOf<Profile>()

  const root = createStore({
    tank,
    ui: { title: createStore(null, ''), open: createReducer(true) },
  })
  expectTypeOf(root.getState().tank).toEqualTypeOf<number>()
  expectTypeOf(root.getState().ui.title).toEqualTypeOf<string>()
  expectTypeOf(root.getState().ui.open).toEqualTypeOf<boolean>()
  root.use({ tank: null, late: createStore(null, 1) })

  createStore<{ count: number }>({ count: (count = 0, action) => count + action.payload })
  createStore<number>((count = 0, action) => count + action.payload)
  // @ts-expect-error the child's state does not fit its slice
  createStore<{ count: number }>({ count: createStore(null, '') })
  // @ts-expect-error the initial state does not fit the reducer
  createStore(tank, 'full')
}

export function setting() {
  const store = createStore(null, 1)
  expectTypeOf(store.setState(count => count + 1, 'any meta')).toEqualTypeOf<number>()
  expectTypeOf(store.setState).toExtend<SetState<number>>()
  expectTypeOf(store.dispatch).toExtend<Dispatcher<number>>()
  // @ts-expect-error not the state's type
  store.setState('2')
}

export function subscribing() {
  profile.subscribe((state, _oldState, chain) => {
    expectTypeOf(state).toEqualTypeOf<Profile>()
    expectTypeOf(chain).toEqualTypeOf<ActionChain>()
    expectTypeOf(chain.type).toEqualTypeOf<string | undefined>()
  })
  createImmerStore([1]).subscribe({
    effects: ({ store }) => expectTypeOf(store).toEqualTypeOf<ImmerStore<number[]>>(),
  })
  expectTypeOf(from(profile)).toEqualTypeOf<Observable<Profile>>()
  expectTypeOf(from(profile.actionStream())).toEqualTypeOf<Observable<ActionChain>>()
}

export function actions() {
  const fill = actionFactory<number, 'fill'>('fill')
  const drain = actionFactory('drain')
  const toggle = actionFactory<boolean>('toggle')

  expectTypeOf(fill(1)).toExtend<{ payload: number; type: 'fill' }>()
  expectTypeOf(drain()).toEqualTypeOf<Action<undefined, 'drain'>>()
  expectTypeOf(toggle).parameters.toEqualTypeOf<[boolean]>()
  actionFactory<string | undefined>('search')()
  actionFactory<any>('anything')(1)
  // @ts-expect-error the payload is missing
  fill()

  expectTypeOf<ActionFactoryPayloadType<typeof fill>>().toEqualTypeOf<number>()
  expectTypeOf<ActionFactoryTypeType<typeof fill>>().toEqualTypeOf<'fill'>()
  expectTypeOf<ActionFactoryActionType<typeof drain>>().toEqualTypeOf<Action<undefined, 'drain'>>()
  expectTypeOf<ActionPayloadType<{ type: 'a'; payload: 1 }>>().toEqualTypeOf<1>()
  expectTypeOf<ActionMetaType<{ type: 'a'; meta: 2 }>>().toEqualTypeOf<2>()
  expectTypeOf<ActionTypeType<Action<1, 'a'>>>().toEqualTypeOf<'a'>()
  expectTypeOf(fill).toExtend<Reactable<number>>()

  const reducer = createReducer(0)
    .reduce(fill, (level, litres, action) => {
      expectTypeOf(litres).toEqualTypeOf<number>()
      return level + litres + action.meta
    })
    .reduce([fill, toggle], (level, payload) => {
      expectTypeOf(payload).toEqualTypeOf<number | boolean>()
      return level
    })
    .reduce([drain, 'reset'], () => 0)
    .reduce('leak', (level, litres: number) => level - litres)
    .reduce<'spill', number>('spill', (level, litres) => level - litres)
  expectTypeOf(reducer).toExtend<Reducer<number>>()
  // @ts-expect-error the handler must return the state
  reducer.reduce(drain, () => 'empty')
}

export function typedDispatch() {
  const store = createStore(tank, 5)
  expectTypeOf(store).toEqualTypeOf<Store<number, TankAction>>()
  expectTypeOf(new Store(tank)).toEqualTypeOf<Store<number, TankAction>>()

  store.dispatch({ type: 'fill', litres: 2 })
  store.dispatch({ type: zeduxTypes.hydrate, payload: 2 })
  store.dispatch({ metaType: 'audit', payload: { type: 'drain' } })
  // @ts-expect-error not one of the reducer's actions
  store.dispatch({ type: 'boil' })
  store.dispatch(actionFactory('drain')())
  // @ts-expect-error the action lacks a field
  store.dispatch({ type: 'fill' })

  const loose: Store<number> = store
  const loosest: Store = store
  loose.dispatch({ type: 'boil' })
  loosest.dispatch({ type: 'boil' })
  createStore(createReducer(0)).dispatch({ type: 'boil', payload: 100 })
  createStore<number>(tank).dispatch({ type: 'boil' })
  createStore((level: number = 0, _action: any) => level).dispatch({ type: 'boil' })

  const read = <State>(source: Store<State>) => source.getState()
  expectTypeOf(read(store)).toEqualTypeOf<number>()
}

export function merging(patch: Partial<Profile>, deepPatch: RecursivePartial<Profile>) {
  expectTypeOf(profile.setStateDeep({ name: 'Ada' })).toEqualTypeOf<Profile>()
  profile.setStateDeep({ role: 'admin', tags: [], seenAt: new Date(), scores: { chess: 1 } })
  profile.setStateDeep({ nickname: maybeText, address: { floor: undefined }, draft: undefined })
  profile.setStateDeep({ employer: null, draft: { title: '' } })
  profile.setStateDeep({ employer: { size: 1 } })
  profile.setStateDeep(state => ({ role: 'guest', address: { geo: { lat: state.tags.length } } }))
  profile.setStateDeep(state => (state.name ? { name: '' } : { role: 'guest' }))
  profile.setStateDeep(state => state)
  profile.setStateDeep({})
  profile.setStateDeep(patch)
  profile.setStateDeep(deepPatch)
  createStore(null, 1).setStateDeep(count => count + 1)
  createStore(null, [1]).setStateDeep([2])
  createStore().setStateDeep({ anything: { goes: undefined } })
  createStore<unknown>().setStateDeep({ anything: undefined })
  createStore<{ a: number; b: number } | undefined>().setStateDeep({ a: 1 })

  // @ts-expect-error would unset a required field
  profile.setStateDeep({ name: undefined })
  // @ts-expect-error may unset a required field
  profile.setStateDeep({ name: maybeText })
  // @ts-expect-error may unset a nested required field
  profile.setStateDeep({ address: { geo: { lat: maybeNumber } } })
  // @ts-expect-error would unset a required object
  profile.setStateDeep({ address: undefined })
  // @ts-expect-error may unset a required field of an optional object
  profile.setStateDeep({ draft: { title: maybeText } })
  // @ts-expect-error may unset a required field of a nullable object
  profile.setStateDeep({ employer: { name: maybeText } })
  // @ts-expect-error may unset an entry of a record
  profile.setStateDeep({ scores: { chess: maybeNumber } })
  // @ts-expect-error the updater may unset a required field
  profile.setStateDeep(state => ({ name: state.nickname }))
  // @ts-expect-error the updater may unset a nested required field
  profile.setStateDeep(() => ({ address: { city: maybeText } }))
  // @ts-expect-error may unset a required field
  createStore(null, { on: true }).setStateDeep({ on: maybeText ? true : undefined })
  // @ts-expect-error not the field's type
  profile.setStateDeep({ role: 'owner' })
  // @ts-expect-error not a field
  profile.setStateDeep({ name: '', age: 3 })
  // @ts-expect-error an array is replaced whole
  profile.setStateDeep({ tags: [undefined] })
}

export function mergingGenerics<T>(store: Store<{ data: T; isLoading: boolean }>, data: T) {
  store.setStateDeep({ isLoading: true })
  store.setStateDeep({ data })
  store.setStateDeep({ data: data as RecursivePartial<T> })
}

export function subclasses() {
  class AuditedStore<State> extends Store<State> {
    override setStateDeep(settable: Settable<RecursivePartial<State>, State>, meta?: any) {
      const patch =
        typeof settable === 'function'
          ? (settable as (state: State) => RecursivePartial<State>)(this.getState())
          : settable
      super.setStateDeep(settable)
      return super.setStateDeep(patch, meta)
    }
  }

  class ProfileStore extends Store<Profile> {
    override setStateDeep(settable: Settable<RecursivePartial<Profile>, Profile>) {
      return super.setStateDeep(settable, 'profile')
    }
  }

  class CommandStore<State, Commands extends Record<string, any>> extends Store<State> {
    run = <Type extends keyof Commands & string>(type: Type, payload: Commands[Type]) =>
      this.dispatch({ type, payload })
  }

  expectTypeOf(new AuditedStore(null, [1])).toExtend<Store<number[]>>()
  expectTypeOf(new AuditedStore<Profile>()).toExtend<Store>()
  expectTypeOf(new ProfileStore()).toExtend<Store<Profile>>()
  expectTypeOf(createStore({ a: new AuditedStore(null, 1) }).getState().a).toEqualTypeOf<number>()

  const commands = new CommandStore<number, { fill: number }>(tank, 1)
  expectTypeOf(commands.run('fill', 1)).toEqualTypeOf<number>()
  // @ts-expect-error not the command's payload
  commands.run('fill', 'a lot')
}

export function immer() {
  const store = createImmerStore<{ readonly ids: readonly number[] }>({ ids: [] })
  expectTypeOf(store.produce(draft => draft.ids.push(1))).toBeVoid()
  expectTypeOf(store).toExtend<Store<{ readonly ids: readonly number[] }>>()
}
