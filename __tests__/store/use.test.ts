import { createStore, zeduxTypes, type Store } from 'ionium'
import { add, chainsOf, counter, effectsOf, expectError, inherited } from './fixtures.js'

const prime = { type: zeduxTypes.prime }

test('use merges branch into branch, primes, and returns the store', () => {
  const child = createStore(null, 'c')
  const store = createStore<any>({ nested: { a: counter, child } })
  const [chains, childChains] = [chainsOf(store), chainsOf(child)]

  expect(store.use({ nested: { b: counter }, top: counter })).toBe(store)
  expect(chains).toStrictEqual([prime])
  expect(childChains).toStrictEqual([inherited(prime)])
  expect(store.dispatch(add)).toEqual({ nested: { a: 1, b: 1, child: 'c' }, top: 1 })
})

test('any other pairing replaces the node and detaches the stores under it', () => {
  const child = createStore(counter)
  const store = createStore<any>({ slot: { child } }).use({ slot: () => 'replaced' })
  const effects = effectsOf(store)

  child.dispatch(add)
  expect(effects).toEqual([])
  expect(store.dispatch(add)).toEqual({ slot: 'replaced' })
  expect(child.getState()).toBe(1)
})

test('a store can move within the hierarchy', () => {
  const child = createStore(null, 1)
  const store = createStore<any>({ from: child }).use({ from: null, to: child })

  child.setState(2)
  expect(store.getState()).toStrictEqual({ to: 2 })
})

test.each([null, undefined])('%p at a key removes the node and its state', nothing => {
  const store = createStore<any>({
    a: counter,
    nested: { b: counter, c: counter },
    other: { counter },
  })
  const { other } = store.getState()

  store.use({ a: nothing, nested: { b: nothing } })
  expect(store.getState()).toStrictEqual({ nested: { c: 0 }, other: { counter: 0 } })
  expect(store.getState().other).toBe(other)
})

test('null at the root removes the hierarchy, keeps the state and tells nobody', () => {
  const child = createStore(counter)
  const store = createStore({ child, own: counter })
  const state = store.getState()
  const effects = effectsOf(store)

  store.use(null)
  child.dispatch(add)
  expect(effects).toEqual([])
  expect(store.dispatch(add)).toBe(state)
})

test('a use that changes nothing does nothing', () => {
  const child = createStore(counter)
  const store = createStore({ nested: { child }, own: counter })
  const [effects, childEffects] = [effectsOf(store), effectsOf(child)]

  store.use({ nested: { child }, own: counter }).use({}).use({ missing: null })
  expect([...effects, ...childEffects]).toEqual([])
})

test.each([
  [1, 'number'],
  [[], 'array'],
  [new Map(), 'complex object'],
])('an invalid node such as %p leaves the hierarchy as it was', (node, name) => {
  const store = createStore<any>({ a: counter })

  expectError(
    () => store.use({ a: null, b: { node } } as any),
    TypeError,
    new RegExp(`Hierarchy descriptor.*${name}`),
  )
  expect(store.dispatch(add)).toEqual({ a: 1 })
})

test('a store cannot contain itself', () => {
  const leaf = createStore()
  const root: Store = createStore({ middle: createStore({ leaf }) })

  expectError(() => leaf.use(leaf), TypeError, 'Hierarchy descriptor')
  expectError(() => leaf.use({ root }), TypeError, 'Hierarchy descriptor')
})

describe('a branch', () => {
  test('runs its children in key order', () => {
    const order: string[] = []
    const named = (name: string) => () => order.push(name)

    createStore({ z: named('z'), a: { y: named('y') }, 1: named('1') })
    expect(order).toEqual(['1', 'z', 'y'])
  })

  test('keeps extra keys until a slice changes', () => {
    const state = { count: 1, extra: true }
    const store = createStore<any>({ count: counter }, state)

    expect(store.dispatch({ type: 'other' })).toBe(state)
    expect(store.dispatch(add)).toStrictEqual({ count: 2 })
  })

  test.each([5, null, [7]])('finds no slices in %p', state => {
    expect(createStore<any>({ 0: counter }, state).getState()).toEqual({ 0: 0 })
  })

  test('with no children has the state {}', () => {
    const store = createStore<any>({})
    const state = store.getState()

    expect(state).toStrictEqual({})
    expect(store.dispatch(add)).toBe(state)
    expect(createStore<any>({}, { stray: 1 }).getState()).toStrictEqual({})
  })

  test("takes an attached store's state over its own, even undefined", () => {
    expect(createStore({ a: createStore(null, 1) }, { a: 2 }).getState()).toEqual({ a: 1 })
    expect(createStore({ a: createStore() }).getState()).toStrictEqual({ a: undefined })
  })

  test.each(['__proto__', 'constructor', 'children', 'store'])('can have the key %s', key => {
    const child = createStore(counter)
    const store = createStore<any>({ [key]: child }).use({ nested: { [key]: counter } })

    store.dispatch(add)
    child.dispatch(add)
    expect(JSON.stringify(store.getState())).toBe(`{"${key}":2,"nested":{"${key}":1}}`)
    expect(Object.keys(store.use({ [key]: null }).getState())).toEqual(['nested'])
  })
})
