import { actionFactory, atom, createEcosystem, createReducer, createStore, injectStore, Store } from 'ionium'
import type {
  Action, ActionFactoryPayloadType, HierarchyConfig, Observable, RecursivePartial, Reducer, Settable,
  StoreStateType, SubscriberObject, Subscription,
} from 'ionium'
import { createImmerStore, ImmerStore, injectImmerStore } from 'ionium/immer'
import { injectPersistedStore, storageAtom } from 'ionium/persist'
import type { PersistConfig, PersistedStore, PersistStorage } from 'ionium/persist'

const add = actionFactory<number>('add')
const clear = actionFactory('clear')
const total = createReducer(0).reduce(add, (sum, by) => sum + by).reduce([clear, 'reset'], () => 0)
const toggle: Reducer<boolean> = (state = false, action) => (action.type === 'toggle' ? !state : state)
type Step = { type: 'up' } | { type: 'down' }

const root = createStore({ nested: { on: toggle }, text: createStore(null, ''), total })
root.getState().nested.on.valueOf() && root.getState().text.length + root.dispatch(add(1)).total
root.setStateDeep({ nested: { on: true } })
root.setStateDeep(({ total }) => ({ total: total + 1 }))
root.actionStream().subscribe({ next: action => action.payload }).unsubscribe()
createStore((state: number = 0, action: Step) => (action.type === 'up' ? state + 1 : state)).dispatch({ type: 'up' })
createStore<string[]>(null, []).setState(list => [...list, 'a'])
createStore<{ total: number }>({ total }).use({ toggle })
createStore<number, Step>((state = 0) => state).dispatch({ type: 'down' })
createStore().getState().whatever
const amount: ActionFactoryPayloadType<typeof add> = 1

const merge = <State>(store: Store<State>, patch: RecursivePartial<State>): State => store.setStateDeep(patch)
const write = <State>(store: Store<State>, next: Settable<State>): State => store.setState(next)
const hold = <State>(state: State): Store<State> => createStore(null, state)
const reduce = <State>(reducer: Reducer<State>): Store<State> => createStore(reducer)
const stateOf = <S extends Store>(store: S): StoreStateType<S> => store.getState()

class History<State> extends Store<State> {
  static override hierarchyConfig: HierarchyConfig = { ...Store.hierarchyConfig }
  past: State[] = []
  constructor(initial: State) {
    super(null, initial)
  }
  override setStateDeep(patch: Settable<RecursivePartial<State>, State>, meta?: unknown): State {
    this.past.push(this.getState())
    return super.setStateDeep(patch, meta)
  }
}
class Log implements SubscriberObject<number> {
  next(state: number) {}
}
class Ticks implements Observable<number> {
  subscribe(next: (value: number) => unknown): Subscription {
    return createStore(total).subscribe(new Log())
  }
}
interface Stamped extends Action<number, 'add'> {
  at: number
}
createEcosystem().getInstance(atom('history', () => injectStore(() => new History(0)))).store.past[0].toFixed()

class Todos extends ImmerStore<string[]> {
  add = (text: string) => this.produce(draft => void draft.push(text))
}
createImmerStore<{ size: number }>({ size: 1 }).produce(draft => void draft.size++)
injectImmerStore({ size: 1 }, { subscribe: false }).getState().size.toFixed()

class Memory implements PersistStorage {
  async getItem(key: string) {
    return null
  }
  setItem(key: string, text: string) {}
  removeItem(key: string) {}
}
const injectSaved = <State>(state: State, config?: PersistConfig<State>): PersistedStore<State> =>
  injectPersistedStore(state, { ...config, storage: new Memory() })
injectSaved({ size: 1 }, { migrate: old => ({ size: old.width }), version: 2 }).setStateDeep({ size: 2 })
createEcosystem({ overrides: [storageAtom.override(localStorage)] }).get(storageAtom).getItem('a')

// Inline reducers
createStore((sum = 0, action) => sum + action.payload)
createStore((sum: number = 0, action) => sum + action.payload)
createStore((sum, action) => (sum ?? 0) + action.payload, 0).getState().toFixed()
createStore({ sum: (sum: number = 0, action) => sum + action.payload })
createStore((sum: number = 0, action: Step) => sum, 0).getState().toFixed()
createStore({ empty: null, root }).getState().root.total.toFixed()
createStore(root).getState().total.toFixed()
createStore(undefined, 1).setState(2)
createStore(null).setState({ anything: true })
const maybe = createStore(Math.random() > 0.5 ? total : null, 0).setState(1)
