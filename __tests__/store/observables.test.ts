import { createStore } from 'ionium'
import { from } from 'rxjs'
import { add, counter, failingAt, failure, hydration, thrownBy } from './fixtures.js'

test('a store and its action stream are their own observables', () => {
  const store = createStore()
  const stream = store.actionStream()

  expect(store['@@observable']()).toBe(store)
  expect(stream['@@observable']()).toBe(stream)
})

test('they answer to Symbol.observable where it exists', async () => {
  const observable = Symbol('observable')
  Object.defineProperty(Symbol, 'observable', { configurable: true, value: observable })
  try {
    await jest.isolateModulesAsync(async () => {
      const store: any = (await import('ionium')).createStore()
      const stream = store.actionStream()

      expect(store[observable]()).toBe(store)
      expect(stream[observable]()).toBe(stream)
    })
  } finally {
    Reflect.deleteProperty(Symbol, 'observable')
  }
})

test('RxJS gets each later state until it unsubscribes', () => {
  const store = createStore(counter)
  const subscribe = jest.spyOn(store, 'subscribe')
  const states: number[] = []
  const subscription = from(store).subscribe(state => states.push(state))
  const unsubscribe = jest.spyOn(subscribe.mock.results[0].value, 'unsubscribe')

  store.dispatch(add)
  store.setState(5)
  subscription.unsubscribe()
  store.dispatch(add)
  expect(states).toEqual([1, 5])
  expect(unsubscribe).toHaveBeenCalled()
})

test('the action stream emits every chain, changing or not', () => {
  const store = createStore(counter)
  const chain = { metaType: 'trace', payload: { type: 'other' } }
  const chains: unknown[] = []
  const subscription = from(store.actionStream()).subscribe(each => chains.push(each))

  store.dispatch(chain)
  store.setState(5)
  subscription.unsubscribe()
  store.dispatch(add)
  expect(chains).toEqual([chain, hydration(5)])
})

test("a reducer's error goes to an observer that can take it, in place of the action", () => {
  const store = createStore(failingAt('fail'))
  const stream = store.actionStream()
  const full = { complete: jest.fn(), error: jest.fn(), next: jest.fn() }
  const [next, plain] = [jest.fn(), jest.fn()]
  stream.subscribe(full)
  stream.subscribe({ next })
  stream.subscribe(plain)

  thrownBy(() => store.dispatch({ type: 'fail' }))
  store.dispatch(add)
  expect(full.error.mock.calls).toEqual([[failure]])
  expect(full.next.mock.calls).toEqual([[add]])
  expect(full.complete).not.toHaveBeenCalled()
  expect(next.mock.calls).toEqual([[add]])
  expect(plain.mock.calls).toEqual([[{ type: 'fail' }], [add]])
})
