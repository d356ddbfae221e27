import { File } from 'node:buffer'
import { inspect } from 'node:util'
import { api, atom, createReducer, createStore, Ecosystem, injectStore, ion, settle } from 'ionium'
import { storeOf } from 'ionium/functions'
import { createStateScripts, deserialize, serialize } from 'ionium/ssr'
import { shallowEqual } from 'ionium/standalone'

const item = atom('k', (param: unknown) => ({ param }))
const dictionary = (entries: object) => Object.assign(Object.create(null), entries)

let ecosystem: Ecosystem
let warn: jest.SpyInstance
beforeEach(() => {
  ecosystem = new Ecosystem()
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
})

class Money {
  currency = 'EUR'
  #cents: number
  constructor(cents: number) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

const secrets = new WeakMap<object, number>()
class Compiled {
  constructor(secret: number) {
    secrets.set(this, secret)
  }
  reveal() {
    return secrets.get(this)
  }
}

describe.each<[string, (n: number) => object]>([
  ['URLSearchParams', n => new URLSearchParams({ page: `${n}` })],
  ['File', n => new File([`${n}`], 'a.txt')],
  ['File with a field', n => Object.assign(new File([`${n}`], 'a.txt'), { path: '/' })],
  ['Error', n => Object.assign(new Error(`${n}`), { code: 1 })],
  ['Promise', n => Promise.resolve(n)],
  ['ArrayBuffer', n => new ArrayBuffer(n)],
  ['private fields', n => new Money(n)],
  ['private fields of a base class', n => new (class extends Money {})(n)],
  ['compiled private fields', n => new Compiled(n)],
])('two different values with %s', (_, make) => {
  const [one, two] = [make(1), make(2)]

  test('are different params, at any depth, in every style', () => {
    expect(ecosystem.get(item, [one]).param).toBe(one)
    expect(ecosystem.get(item, [two]).param).toBe(two)
    expect(ecosystem.getInstance(item, [{ one }])).toBe(ecosystem.getInstance(item, [{ one }]))
    expect(ecosystem.getInstance(item, [[one]])).not.toBe(ecosystem.getInstance(item, [[two]]))

    const identity = (_getters: unknown, value: object) => value
    const $identity = (value: object) => value
    for (const value of [one, two]) {
      expect(ecosystem.selectors.getCache(identity, [value]).result).toBe(value)
      expect(storeOf(ecosystem).read($identity, value)).toBe(value)
    }
  })

  test('are not shallowly equal', () => {
    expect([shallowEqual(one, two), shallowEqual(one, one)]).toEqual([false, true])
  })
})

class Point {
  constructor(
    public y: number,
    public x: number,
  ) {}
  #square(n: number) {
    return n * n
  }
  get size() {
    return this.#square(this.x)
  }
}

test.each([
  [dictionary({ b: 1, a: 2 }), 'k-[{"b":1,"a":2}]'],
  [dictionary({}), 'k-[{}]'],
  [new URL('https://example.com/a'), 'k-["https://example.com/a"]'],
  [() => {}, 'k-[null]'],
  [Symbol('s'), 'k-[null]'],
  [new Point(1, 2), 'k-[{"y":1,"x":2}]'],
  [new (class Empty {})(), 'k-[{}]'],
  [new Uint8Array([7]), 'k-[{"0":7}]'],
  [new URLSearchParams('page=1'), 'k-[URLSearchParams("page=1")]'],
])('the id for %p is %s', (param, id) => {
  expect(ecosystem.getInstance(item, [param]).id).toBe(id)
})

test('shallowEqual compares URLs and regular expressions by their text', () => {
  const url = (path: string) => new URL(path, 'https://example.com')
  expect([shallowEqual(url('a'), url('a')), shallowEqual(/a/g, /a/g)]).toEqual([true, true])
  expect([shallowEqual(url('a'), url('b')), shallowEqual(/a/g, /a/)]).toEqual([false, false])
})

test('another function in the params gets a warning, and the same one does not', () => {
  const onDone = () => {}
  ecosystem.get(item, [{ onDone }])
  ecosystem.get(item, [{ onDone }])
  expect(warn).not.toHaveBeenCalled()

  ecosystem.get(item, [{ onDone() {} }])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('in a function')]])
})

test('a private field that is set later keeps the id, and gets a warning only where it shows', () => {
  class User {
    #note: string | undefined
    constructor(public id: number) {}
    get note() {
      return (this.#note ??= 'none')
    }
    set note(note) {
      this.#note = note
    }
  }
  for (const user of [new User(7), new User(7)]) {
    expect(ecosystem.getInstance(item, [user]).id).toBe('k-[{"id":7}]')
  }
  expect(warn).not.toHaveBeenCalled()

  ecosystem.get(item, [Object.assign(new User(7), { note: 'vip' })])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('a hidden field')]])
})

test.each<[string, (n: number) => object]>([
  ['a closure in a field of a class', n => Object.assign(new Point(0, 0), { test: () => n })],
  ['a field under a symbol', n => Object.assign(new Point(0, 0), { [Symbol.for('n')]: n })],
  [
    'a field that is not enumerable',
    n => Object.defineProperty(new Point(0, 0), 'n', { value: n }),
  ],
  ['a field of a set', n => Object.assign(new Set(), { n })],
])('params that differ only in %s get a warning', (_, make) => {
  ecosystem.get(item, [make(1)])
  ecosystem.get(item, [make(2)])
  expect(warn).toHaveBeenCalledTimes(1)
})

describe('an object with no prototype', () => {
  test('is merged into and from, and stays without one', () => {
    const store = createStore(null, { columns: dictionary({ done: 1, todo: 2 }) })
    const { columns } = store.setStateDeep(dictionary({ columns: { todo: 3 } }))
    expect([{ ...columns }, Object.getPrototypeOf(columns)]).toEqual([{ done: 1, todo: 3 }, null])
  })

  test('can be a hierarchy, an action and a snapshot', () => {
    const store = createStore(dictionary({ sum: createReducer(0).reduce('add', sum => sum + 1) }))
    expect(store.dispatch(dictionary({ type: 'add' }))).toEqual({ sum: 1 })

    ecosystem.hydrate(deserialize(serialize(dictionary({ count: 5 }))))
    expect(ecosystem.get(atom('count', 0))).toBe(5)
  })

  test('is shallowly equal to a literal', () => {
    expect(shallowEqual(dictionary({ a: 1 }), { a: 1 })).toBe(true)
  })
})

describe.each([null, Object.prototype])('a state that refuses to be probed, on %p', prototype => {
  const refuse = (_: object, key: PropertyKey) => {
    throw new Error(`Cannot read ${String(key)}`)
  }
  const make = () => new Proxy({}, { get: refuse, getPrototypeOf: () => prototype, has: refuse })

  test('can be returned, injected, derived, hydrated over and left out of a stream', async () => {
    const state = make()
    const bare = atom('bare', () => state)
    const templates = [
      bare,
      atom('wrapped', () => api(state)),
      atom('injected', () => injectStore(state)),
      ion('derived', ({ get, select }) => select(() => get(bare))),
    ]
    for (const template of templates) expect(ecosystem.get(template) === state).toBe(true)

    const $state = () => state
    storeOf(ecosystem).watch($state, () => {})
    expect(storeOf(ecosystem).read($state) === state).toBe(true)
    expect(createStateScripts(ecosystem, { include: [] })()).toBeUndefined()

    ecosystem.hydrate({ bare: make() })
    await settle(ecosystem)
    expect(ecosystem.get(bare) === state).toBe(false)
  })
})

describe('params that are mutated after the lookup', () => {
  const factor = atom('factor', 1)

  test('do not change what an instance or a cache computes', () => {
    const scaled = ion('scaled', ({ get }, n: number) => n * get(factor))
    const params: [number] = [2]
    const instance = ecosystem.getInstance(scaled, params)
    const cache = ecosystem.selectors.getCache(({ get }, n: number) => n * get(factor), params)
    params[0] = 3

    ecosystem.getInstance(factor).setState(10)
    expect([instance.getState(), cache.result, warn.mock.calls]).toEqual([20, 20, []])
  })

  test('get a warning if the change is inside an object', () => {
    const scaled = ion('scaled', ({ get }, { n }: { n: number }) => n * get(factor))
    const param = { n: 2 }
    ecosystem.get(scaled, [param])
    ecosystem.getInstance(factor).setState(2)
    expect(warn).not.toHaveBeenCalled()

    param.n = 3
    ecosystem.getInstance(factor).setState(3)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"scaled-.*mutated/)]])
  })
})

test('an instance, a cache and an ecosystem are logged briefly, and the first two give JSON', () => {
  const instance = ecosystem.getInstance(item, ['quince'])
  const cache = ecosystem.selectors.getCache(
    ({ get }, name: string) => get(item, [name]),
    ['quince'],
  )

  for (const each of [instance, cache, ecosystem]) {
    expect(inspect(each)).toContain('quince')
    expect(inspect(each).split('\n').length).toBeLessThan(10)
  }
  expect(JSON.parse(JSON.stringify([instance, cache]))).toEqual([
    { id: instance.id, params: ['quince'], state: { param: 'quince' }, status: 'Active' },
    { id: cache.id, args: ['quince'], result: { param: 'quince' } },
  ])
})
