import { createStore, Store, zeduxTypes, type Action } from 'ionium'
import {
  add,
  chainsOf,
  counter,
  effectsOf,
  expectError,
  failingAt,
  failure,
  hydration,
  thrownBy,
} from './fixtures.js'

describe('creating', () => {
  test('the state starts as the initial state', () => {
    expect(createStore().getState()).toBeUndefined()
    expect(createStore(null, 3).getState()).toBe(3)
    expect(new Store(null, 3).getState()).toBe(3)
  })

  test('a reducer is primed with the initial state', () => {
    const reducer = jest.fn(counter)
    expect(createStore(reducer, 4).getState()).toBe(4)
    expect(reducer.mock.calls).toStrictEqual([[4, { type: zeduxTypes.prime }]])
    expect(createStore(counter).getState()).toBe(0)
  })

  test('dispatch and setState work detached', () => {
    const { dispatch, setState } = createStore(counter)
    expect(setState(5)).toBe(5)
    expect(dispatch(add)).toBe(6)
  })
})

describe('setState', () => {
  test('takes a value or an updater, and reports the whole new state', () => {
    const store = createStore(null, 1)
    const chains = chainsOf(store)

    expect(store.setState(2)).toBe(2)
    expect(store.setState(count => count * 5, 'why')).toBe(10)
    expect(chains).toStrictEqual([hydration(2), hydration(10, 'why')])
  })

  test.each(['setState', 'setStateDeep'] as const)('%s wraps the error of an updater', method => {
    const store = createStore(null, 1)
    const effects = effectsOf(store)
    const error = thrownBy(() =>
      store[method](() => {
        throw failure
      }),
    )

    expect(error.message).toMatch('error while running a state setter')
    expect(error.cause).toBe(failure)
    expect(store.getState()).toBe(1)
    expect(effects).toEqual([])
  })

  test('reducers have the last word', () => {
    const clamp = jest.fn((volume: number = 0) => Math.min(volume, 11))
    const store = createStore(clamp)

    expect(store.setState(50)).toBe(11)
    expect(clamp).toHaveBeenLastCalledWith(50, hydration(50))
  })

  test.each([1, NaN])('setting %p again does nothing', value => {
    const reducer = jest.fn((state: any) => state)
    const store = createStore(reducer, value)
    const effects = effectsOf(store)

    store.setState(value)
    store.setState(value, 0)
    expect(effects).toEqual([])
    expect(reducer).toHaveBeenCalledTimes(1)
  })

  test('-0 is a change from 0', () => {
    expect(createStore(null, 0).setState(-0)).toBe(-0)
  })

  test('with a meta, an unchanged state reaches effects only, in parents too', () => {
    const store = createStore(null, 1)
    const parent = createStore({ store })
    const subscriber = { effects: jest.fn(), next: jest.fn() }
    store.subscribe(subscriber)
    parent.subscribe(subscriber)

    store.setState(1, 'ping')
    expect(subscriber.effects).toHaveBeenCalledTimes(2)
    expect(subscriber.next).not.toHaveBeenCalled()
  })
})

describe('setStateDeep', () => {
  const merge = (state: unknown, patch: unknown) =>
    createStore<any>(null, state).setStateDeep(patch)

  test('merges at every depth, and shares what it does not touch', () => {
    const state = Object.freeze({ size: Object.freeze({ w: 1, h: 2 }), origin: { x: 0 } })
    const store = createStore<{ size: { w: number; h: number }; origin: object }>(null, state)
    const chains = chainsOf(store)
    const result = store.setStateDeep(({ size }) => ({ size: { w: size.h * 2 } }))

    expect(result).toEqual({ size: { w: 4, h: 2 }, origin: { x: 0 } })
    expect(result.origin).toBe(state.origin)
    expect(chains).toStrictEqual([{ meta: undefined, payload: result, type: zeduxTypes.merge }])
  })

  test('a merge that changes nothing keeps the state and tells nobody', () => {
    const state = { a: { b: NaN } }
    const store = createStore(null, state)
    const effects = effectsOf(store)

    expect(store.setStateDeep({ a: { b: NaN } })).toBe(state)
    expect(effects).toEqual([])
  })

  test.each([
    [[1, 2], [3]],
    [new Map([[1, 2]]), new Map()],
    [{ a: 1 }, null],
    [{ a: 1 }, []],
    [1, { a: 1 }],
  ])('replaces %p with %p', (state, patch) => {
    expect(merge(state, patch)).toBe(patch)
    expect(merge({ key: state }, { key: patch }).key).toBe(patch)
  })

  test('undefined overwrites a value, and creates no key', () => {
    expect(merge({ a: 1 }, { a: undefined, b: undefined })).toStrictEqual({ a: undefined })
  })

  test('__proto__ and constructor are data', () => {
    const once = merge({}, JSON.parse('{"__proto__":{"a":1},"constructor":{"b":2}}'))
    const twice = merge(once, JSON.parse('{"__proto__":{"c":3}}'))

    expect(JSON.stringify(twice)).toBe('{"__proto__":{"a":1,"c":3},"constructor":{"b":2}}')
    expect(Object.getPrototypeOf(twice)).toBe(Object.prototype)
    expect({}).not.toHaveProperty('a')
  })
})

describe('dispatch', () => {
  test('gives reducers the action and subscribers the chain', () => {
    const reducer = jest.fn(counter)
    const store = createStore(reducer)
    const chains = chainsOf(store)
    const chain = { metaType: 'trace', payload: add }

    expect(store.dispatch(chain)).toBe(1)
    expect(reducer.mock.lastCall![1]).toBe(add)
    expect(chains[0]).toBe(chain)
  })

  test('hydrate and merge actions act as setters, and lose their meta nodes', () => {
    const store = createStore<any>(null, { a: 1 })
    const chains = chainsOf(store)
    const callback = jest.fn()

    store.dispatch({
      metaType: 'trace',
      payload: { type: zeduxTypes.merge, payload: { b: 2 }, meta: 'm' },
    })
    expect(store.dispatch({ type: zeduxTypes.hydrate, payload: callback })).toBe(callback)
    expect(callback).not.toHaveBeenCalled()
    expect(chains).toStrictEqual([
      { meta: 'm', payload: { a: 1, b: 2 }, type: zeduxTypes.merge },
      hydration(callback),
    ])
  })

  test.each<[unknown, string | RegExp]>([
    [() => {}, 'Thunks are not'],
    [null, /must be a plain object.*null/],
    [[], /must be a plain object.*array/],
    [{}, 'Action must have a string "type" property'],
    [{ metaType: 'trace', payload: { type: 1 } }, 'Action must have a string "type" property'],
  ])('refuses %p', (action, words) => {
    expectError(() => createStore().dispatch(action as Action), TypeError, words)
  })

  test.each<[string, (store: Store) => unknown]>([
    ['getState', store => store.getState()],
    ['dispatch', store => store.dispatch(add)],
    ['setState', store => store.setState(0)],
    ['setStateDeep', store => store.setStateDeep(0)],
    ['use', store => store.use(null)],
  ])('a reducer cannot call %s on its store', (_name, call) => {
    const store: Store = createStore((state: any = 0, { type }: Action) =>
      type === 'go' ? call(store) : state,
    )
    expectError(() => store.dispatch({ type: 'go' }), Error, 'cannot be called in a reducer')
  })

  test('a reducer can use another store', () => {
    const log = createStore<string[]>(null, [])
    createStore((_state: any, { type }: Action) =>
      log.setState(types => [...types, type]),
    ).dispatch(add)
    expect(log.getState()).toEqual([zeduxTypes.prime, 'add'])
  })

  test('when a reducer throws, the store keeps its state and stays usable', () => {
    const store = createStore(failingAt(zeduxTypes.hydrate), 1)

    expect(thrownBy(() => store.setState(9))).toBe(failure)
    expect(store.getState()).toBe(1)
    expect(store.dispatch(add)).toBe(2)
  })
})
