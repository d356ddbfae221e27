import { createStore, type Action, type Store } from 'ionium'
import {
  add,
  chainsOf,
  counter,
  delegated,
  effectsOf,
  expectError,
  failingAt,
  failure,
  hydration,
  inherited,
  thrownBy,
} from './fixtures.js'

function notificationOrder(stores: Record<string, Store>): string[] {
  const order: string[] = []
  for (const [name, store] of Object.entries(stores)) {
    store.subscribe({ effects: () => order.push(name) })
  }
  return order
}

describe('going down', () => {
  test('children at every depth inherit the bare action', () => {
    const leaf = createStore(counter)
    const root = createStore({ middle: createStore({ leaf }) })
    const chains = chainsOf(leaf)

    expect(root.dispatch({ metaType: 'trace', payload: add })).toEqual({ middle: { leaf: 1 } })
    expect(chains).toStrictEqual([inherited(add)])
  })

  test('setting a parent hydrates only the children whose slices differ', () => {
    const [changed, same] = [createStore(null, { a: 1, b: 1 }), createStore(null, 1)]
    const parent = createStore({ changed, same })
    const [changedChains, sameChains] = [chainsOf(changed), chainsOf(same)]

    parent.setStateDeep({ changed: { a: 2 } }, 'for the parent')
    expect(changedChains).toStrictEqual([hydration({ a: 2, b: 1 })])
    expect(sameChains).toEqual([])
  })

  test("a child's reducer has the last word on its slice", () => {
    const parent = createStore({
      volume: createStore((volume: number = 0) => Math.min(volume, 11)),
    })
    expect(parent.setState({ volume: 50 })).toEqual({ volume: 11 })
  })
})

describe('going up', () => {
  test('each level wraps the chain, and copies its state along the path', () => {
    const leaf = createStore(counter)
    const reducer = jest.fn((state: object = {}) => state)
    const middle = createStore({ deep: { leaf }, own: reducer })
    const root = createStore(middle)
    const before = root.getState()
    const chains = chainsOf(root)

    leaf.dispatch(add)
    expect(chains).toStrictEqual([delegated([], delegated(['deep', 'leaf'], add))])
    expect(root.getState()).toEqual({ deep: { leaf: 1 }, own: {} })
    expect(root.getState().own).toBe(before.own)
    expect(before.deep.leaf).toBe(0)
    expect(reducer).toHaveBeenCalledTimes(2)
  })

  test("a child's other parent follows what the first one dispatches", () => {
    const child = createStore(counter)
    const [first, second] = [createStore({ child }), createStore({ other: child })]
    const chains = chainsOf(second)

    first.dispatch(add)
    expect(second.getState()).toEqual({ other: 1 })
    expect(chains).toStrictEqual([delegated(['other'], inherited(add))])
  })

  test("a parent's reducer can write to a child", () => {
    const child = createStore(null, 0)
    const parent = createStore({
      own: (_: any, { type }: Action) => child.setState(type.length),
      child,
    })

    expect(parent.dispatch(add)).toEqual({ own: 3, child: 3 })
  })
})

describe('delegating', () => {
  const createApp = () => {
    const [left, right] = [createStore(counter), createStore(counter)]
    return { left, right, root: createStore({ pair: createStore({ left, right }), own: counter }) }
  }

  test('the chains recorded at a root replay on another', () => {
    const [original, replica] = [createApp(), createApp()]
    const [recorded, replayed] = [chainsOf(original.root), chainsOf(replica.root)]

    original.left.dispatch({ metaType: 'trace', payload: add })
    original.right.setState(7)
    original.root.dispatch(add)
    recorded.forEach(chain => replica.root.dispatch(chain))

    expect(replica.root.getState()).toEqual({ pair: { left: 2, right: 8 }, own: 1 })
    expect(replayed).toStrictEqual(recorded)
  })

  test.each([
    [['missing'], ReferenceError],
    [['constructor'], ReferenceError],
    [['pair', 'left'], ReferenceError],
    [['own'], TypeError],
    [[], TypeError],
  ])('there is no store at %j', (path, Class) => {
    expectError(() => createApp().root.dispatch(delegated(path, add)), Class, 'Invalid Delegation')
  })

  test('a store with no hierarchy passes a delegated chain to its subscribers', () => {
    const bus = createStore()
    const chains = chainsOf(bus)

    bus.dispatch(delegated(['anywhere'], add))
    expect(chains).toEqual([delegated(['anywhere'], add)])
  })
})

describe('one operation', () => {
  test('notifies children before parents, and siblings in key order', () => {
    const [a, b, c] = [createStore(counter), createStore(counter), createStore(counter)]
    const middle = createStore({ b, a })
    const root = createStore({ middle, c })
    const order = notificationOrder({ root, middle, a, b, c })

    root.dispatch(add)
    expect(order).toEqual(['b', 'a', 'middle', 'c', 'root'])
  })

  test('updates every store before any subscriber runs', () => {
    const [a, b] = [createStore(counter), createStore(counter)]
    const root = createStore({ a, b })
    const seen: unknown[] = []
    a.subscribe(() => seen.push([root.getState(), b.getState()]))

    root.dispatch(add)
    a.dispatch(add)
    expect(seen).toEqual([
      [{ a: 1, b: 1 }, 1],
      [{ a: 2, b: 1 }, 1],
    ])
  })

  test.each<[string, (root: Store, shared: Store) => unknown]>([
    ['a write to the shared store', (_root, shared) => shared.dispatch(add)],
    ['a dispatch to the root', root => root.dispatch(add)],
    ['setting the first path', root => root.setStateDeep({ left: { shared: 1 } })],
    ['setting the second path', root => root.setStateDeep({ right: { shared: 1 } })],
  ])('reaches each store of a diamond once: %s', (_name, operate) => {
    const shared = createStore(counter)
    const [left, right] = [createStore({ shared }), createStore({ shared })]
    const root = createStore({ left, right })
    const order = notificationOrder({ root, left, right, shared })

    operate(root, shared)
    expect(root.getState()).toEqual({ left: { shared: 1 }, right: { shared: 1 } })
    expect(root.getState().left).toBe(left.getState())
    expect(root.getState().right).toBe(right.getState())
    expect(order).toEqual(['shared', 'left', 'right', 'root'])
  })

  test('keeps both slices of a store that one parent holds twice', () => {
    const child = createStore(counter)
    const parent = createStore({ a: child, b: child })

    expect(parent.dispatch(add)).toEqual({ a: 1, b: 1 })
    expect(parent.setStateDeep({ b: 5 })).toEqual({ a: 5, b: 5 })
  })
})

describe("a reducer's error", () => {
  test('is reported by its store and every ancestor', () => {
    const leaf = createStore(failingAt('add'))
    const root = createStore({ middle: createStore({ leaf }) })
    const effects = effectsOf(root)

    expect(thrownBy(() => leaf.dispatch(add))).toBe(failure)
    expect(effects).toMatchObject([
      { action: delegated(['middle'], delegated(['leaf'], add)), error: failure },
    ])
  })

  test('is not reported by the stores that had already handled the action', () => {
    const children = {
      before: createStore(counter),
      failing: createStore(failingAt('add')),
      after: createStore(counter),
    }
    const root = createStore(children)
    const state = root.getState()
    const effects = [...Object.values(children), root].map(effectsOf)

    expect(thrownBy(() => root.dispatch(add))).toBe(failure)
    expect(effects).toMatchObject([
      [{ error: undefined, newState: 1 }],
      [{ error: failure, newState: 0 }],
      [],
      [{ error: failure }],
    ])
    expect(root.getState()).toBe(state)
    expect(root.dispatch({ type: 'next' })).toEqual({ before: 1, failing: 0, after: 0 })
  })
})
