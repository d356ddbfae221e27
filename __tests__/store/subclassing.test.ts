import {
  createStore,
  Store,
  type HierarchyConfig,
  type RecursivePartial,
  type Settable,
} from 'ionium'
import { add, counter } from './fixtures.js'

test('a subclass can add a typed way to dispatch', () => {
  class Remote<State, Buttons> extends Store<State> {
    press = <Type extends keyof Buttons & string>(type: Type, payload: Buttons[Type]) =>
      this.dispatch({ type, payload })
  }
  const remote = new Remote<number, { louder: number }>(
    (volume = 0, { type, payload }) => (type === 'louder' ? volume + payload : volume),
    2,
  )
  const room = createStore({ remote })

  expect(remote.press('louder', 3)).toBe(5)
  expect(room.getState()).toEqual({ remote: 5 })
})

test('a subclass can override setStateDeep and call the original', () => {
  class NeverUnset<State> extends Store<State> {
    override setStateDeep(settable: Settable<RecursivePartial<State>, State>, meta?: unknown) {
      const patch = settable instanceof Function ? settable(this.getState()) : settable
      const entries = Object.entries(patch as object).filter(([, value]) => value !== undefined)
      return super.setStateDeep(Object.fromEntries(entries) as RecursivePartial<State>, meta)
    }
  }
  const store = new NeverUnset(null, { title: 'Draft', words: 0 })

  expect(store.setStateDeep(() => ({ title: undefined, words: 9 }))).toEqual({
    title: 'Draft',
    words: 9,
  })
})

test("a subclass's fields can have the obvious names", () => {
  class Busy extends Store<number> {
    core = 'mine'
    parents = 'mine'
    state = 'mine'
    subscribers = 'mine'
  }
  const store = new Busy(counter)

  expect(createStore({ store }).dispatch(add)).toEqual({ store: 1 })
  expect(store.state).toBe('mine')
})

test('an object that inherits from a store is that store', () => {
  const original = createStore(null, { count: 0 })
  const derived: typeof original = Object.create(original)
  const parent = createStore({ derived })
  const next = jest.fn()
  derived.subscribe(next)

  derived.setStateDeep({ count: 1 })
  expect(original.getState()).toEqual({ count: 1 })
  original.setState({ count: 2 })
  expect(derived.getState()).toEqual({ count: 2 })
  expect(parent.getState()).toEqual({ derived: { count: 2 } })
  expect(next).toHaveBeenCalledTimes(2)
})

test('stores from two copies of the library compose', async () => {
  await jest.isolateModulesAsync(async () => {
    const copy = await import('ionium')
    const child = copy.createStore(counter)
    const parent = createStore({ child })

    expect(copy.Store).not.toBe(Store)
    parent.dispatch(add)
    child.dispatch(add)
    expect(parent.getState()).toEqual({ child: 2 })
  })
})

describe('hierarchyConfig', () => {
  const mutableMaps: HierarchyConfig<Map<string, unknown>> = {
    clone: node => new Map(node),
    create: () => new Map(),
    get: (node, key) => node.get(key),
    isNode: value => value instanceof Map,
    iterate: (node, visit) => node.forEach((value, key) => visit(key, value)),
    set: (node, key, value) => node.set(key, value),
    size: node => node.size,
  }
  const immutableMaps: typeof mutableMaps = {
    ...mutableMaps,
    clone: node => node,
    set: (node, key, value) => new Map(node).set(key, value),
  }
  const map = (entries: object) => new Map(Object.entries(entries))

  test.each([
    ['mutable', mutableMaps],
    ['immutable', immutableMaps],
  ])('%s maps can be branches, be merged and be copied along a path', (_name, config) => {
    class MapStore extends Store {
      static override hierarchyConfig = config
    }
    const child = createStore(counter)
    const store = new MapStore({ nested: { child, own: counter }, spare: counter })
    const initial = store.getState()

    child.dispatch(add)
    store.setStateDeep(map({ nested: map({ own: 7 }) }))
    store.use({ spare: null })
    expect(store.getState()).toEqual(map({ nested: map({ child: 1, own: 7 }) }))
    expect(initial).toEqual(map({ nested: map({ child: 0, own: 0 }), spare: 0 }))
    expect(createStore({ store }).getState()).toEqual({ store: store.getState() })
  })

  test('the default describes plain objects', () => {
    const { clone, create, get, isNode, iterate, set, size } = Store.hierarchyConfig
    const node = create()
    const visit = jest.fn()

    expect(set(node, 'a', 1)).toBe(node)
    iterate(node, visit)
    expect(visit.mock.calls).toEqual([['a', 1]])
    expect([get(node, 'a'), size(node), isNode(node), isNode([])]).toEqual([1, 1, true, false])
    expect(clone(node)).toEqual(node)
    expect(clone(node)).not.toBe(node)
  })
})
