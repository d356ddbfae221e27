import { createStore, is, Store, zeduxTypes } from 'ionium'
import { createImmerStore, ImmerStore } from 'ionium/immer'

test('an ImmerStore is a store', () => {
  expect(createImmerStore(1)).toBeInstanceOf(ImmerStore)
  expect(is(createImmerStore(), Store)).toBe(true)
  expect(new ImmerStore(1).getState()).toBe(1)
})

test('produce sets the state to the mutated draft', () => {
  const before = { guests: ['Ada'], venue: { seats: 8 } }
  const store = createImmerStore(before)
  const parent = createStore({ party: store })
  const next = jest.fn()
  store.subscribe(next)

  expect(store.produce(draft => draft.guests.push('Bo'))).toBeUndefined()

  const after = store.getState()
  expect(after.guests).toEqual(['Ada', 'Bo'])
  expect(after.venue).toBe(before.venue)
  expect(before.guests).toEqual(['Ada'])
  expect(parent.getState().party).toBe(after)
  expect(next.mock.calls).toEqual([[after, before, { payload: after, type: zeduxTypes.hydrate }]])
})

test('a recipe that mutates nothing tells nobody, whatever it returns', () => {
  const store = createImmerStore({ count: 1 })
  const effects = jest.fn()
  store.subscribe({ effects })

  store.produce(() => ({ count: 2 }))
  expect(store.getState()).toEqual({ count: 1 })
  expect(effects).not.toHaveBeenCalled()
})

test('a recipe that throws changes nothing', () => {
  const store = createImmerStore({ count: 1 })

  expect(() =>
    store.produce(draft => {
      draft.count++
      throw new Error('halfway')
    }),
  ).toThrow('halfway')
  expect(store.getState()).toEqual({ count: 1 })
})
