import {
  atom,
  createAtomConfig,
  createReducerAtom,
  createStore,
  createStoreConfig,
  createStoreLogic,
  shallowEqual,
} from 'ionium/standalone'
import { record } from './support.js'

describe('createReducerAtom', () => {
  test('reduces events of any type, and cannot be set', () => {
    const log = createReducerAtom<unknown[], unknown>([], (list, event) => [...list, event])
    const events = ['text', undefined, () => {}]
    events.forEach(log.send)
    expect(log.get()).toEqual(events)
    expect('set' in log).toBe(false)
  })

  test("does not track the reducer's reads", () => {
    const rate = atom(2)
    const total = createReducerAtom(0, (sum, hours: number) => sum + hours * rate.get())
    atom(() => total.send(1)).subscribe({})
    rate.set(3)
    expect(total.get()).toBe(2)
  })

  test('takes a compare', () => {
    const last = createReducerAtom([0], (_, next: number) => [next], { compare: shallowEqual })
    const heard = record(last)
    last.send(0)
    last.send(1)
    expect(heard).toEqual([[1]])
  })
})

describe('createAtomConfig', () => {
  test('makes a fresh writable atom each time, with its options', () => {
    const { createAtom } = createAtomConfig([0], { compare: shallowEqual })
    const [one, other] = [createAtom(), createAtom()]
    const heard = record(one)
    one.set([0])
    one.set([1])
    expect(heard).toEqual([[1]])
    expect(other.get()).toEqual([0])
  })

  test('makes the value from the input, and holds it even if it is a function', () => {
    const greeter = createAtomConfig((name: string) => () => `Hi, ${name}`).createAtom('Ada')
    expect(greeter.get()()).toBe('Hi, Ada')
    expect(greeter).toHaveProperty('set')
  })
})

test('createStoreConfig returns its argument', () => {
  const config = { context: { laps: 0 } }
  expect(createStoreConfig(config)).toBe(config)
  expect(createStore(createStoreConfig(config)).get().context).toBe(config.context)
})

describe('createStoreLogic', () => {
  test('makes independent stores from inputs', () => {
    const race = createStoreLogic({
      context: (laps: number) => ({ laps }),
      on: { lap: ({ laps }) => ({ laps: laps + 1 }) },
      selectors: { metres: ({ laps }) => laps * 400 },
    })
    const stores = [race.createStore(1), race.createStore(10)]
    stores[0].trigger.lap()
    expect(stores.map(({ selectors }) => selectors.metres.get())).toEqual([800, 4000])
    expect(stores[0].sessionId).not.toBe(stores[1].sessionId)
  })

  test('takes a plain context too', () => {
    const { createStore: create } = createStoreLogic({ context: { laps: 3 } })
    expect(create().get().context).toEqual({ laps: 3 })
  })
})
