import {
  api,
  atom,
  createEcosystem,
  Ecosystem,
  getInternals,
  setInternals,
  injectAtomState,
  injectEffect,
  injectPromise,
  injectStore,
  ion,
  ZeduxPlugin,
} from 'ionium'
import { injectPersistedStore } from 'ionium/persist'
import { atom as standalone, createStore } from 'ionium/standalone'

let ecosystem: Ecosystem
let warn: jest.SpyInstance
const warnings = () => warn.mock.calls.map(([text]) => text)

beforeEach(() => {
  ecosystem = new Ecosystem()
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => ecosystem.destroy())

describe('two atoms with one key', () => {
  test.each([
    ['values', atom('filter', 'all'), atom('filter', { min: 0 })],
    ['methods', atom('filter', { min() {} }), atom('filter', { max() {} })],
    ['factories', atom('filter', () => 1), ion('filter', () => 2)],
  ])('get one warning when their %s differ', (_, first, second) => {
    for (const each of [first, second, second]) ecosystem.get(each)
    expect(warnings()).toEqual([expect.stringContaining('the key "filter"')])
  })

  test('get it though they share no instance, or are both overridden', () => {
    ecosystem.addOverrides([atom('user', () => 'fake')])
    ecosystem.get(
      atom('user', (id: number) => id),
      [1],
    )
    ecosystem.get(
      atom('user', (name: string) => name),
      ['a'],
    )
    expect(warnings()).toEqual([expect.stringContaining('the key "user"')])
  })

  test('get none for one definition made twice, an override, or a wipe in between', () => {
    const define = () => atom('cart', { items: [] })
    const fake = atom('cart', { items: [1] })
    ecosystem.get(define())
    ecosystem.get(define().override({ items: [] as never[] }))
    ecosystem.addOverrides([fake])
    ecosystem.get(define())
    ecosystem.get(fake)
    ecosystem.setOverrides([])
    ecosystem.wipe()
    ecosystem.get(atom('cart', 'other'))
    expect(warnings()).toEqual([])
  })
})

describe('an override that drops exports', () => {
  const withExports = () => api(0).setExports({ clear() {} })

  test('gets a warning when it is made, however they are reached', () => {
    const basket = atom('basket', () => api(0).setExports({ clear() {} }))
    ecosystem.addOverrides([basket.override(5)])
    ecosystem.get(atom('reader', () => injectAtomState(basket)[0]))
    expect(warnings()).toEqual([expect.stringContaining('"basket" has no exports')])
  })

  test('gets it when they are asked for, if the factory does not show them', () => {
    const basket = atom('basket', () => withExports())
    ecosystem.addOverrides([basket.override(5)])
    expect(ecosystem.getInstance(basket).exports).toBeUndefined()
    expect(warnings()).toEqual([expect.stringContaining('"basket" has no exports')])
  })

  test('is not suspected where there were none, or where it has its own', () => {
    const [basket, count] = [atom('basket', withExports), atom('count', 0)]
    ecosystem.addOverrides([basket.override(() => withExports()), count.override(5)])
    ecosystem.get(atom('reader', () => [injectAtomState(basket), injectAtomState(count)]))
    expect(warnings()).toEqual([])
  })
})

const wrong = (value: unknown) => value as never
const inject = (call: () => unknown) => ecosystem.get(atom('owner', () => void call()))

test.each<[string, () => unknown]>([
  ['Atom "a" has no option "tll"', () => atom('a', 0, wrong({ tll: 0 }))],
  ['Atom "b" needs the type number for "ttl"', () => ion('b', () => 0, wrong({ ttl: '5' }))],
  ['Atom "c" takes an object', () => atom('c', 0, wrong(5))],
  ['An ecosystem takes an object', () => createEcosystem(wrong('shop')).destroy()],
  ['no option "defaultTtl"', () => new Ecosystem(wrong({ defaultTtl: 0 }))],
  ['atomDefaults takes an object', () => new Ecosystem(wrong({ atomDefaults: 0 }))],
  ['dehydrate has no option "only"', () => ecosystem.dehydrate(wrong({ only: [] }))],
  ['ZeduxPlugin has no option "mods"', () => new ZeduxPlugin(wrong({ mods: [] }))],
  ['no option "equals"', () => ecosystem.selectors.getCache(wrong({ selector() {}, equals() {} }))],
  ['injectEffect takes an array of deps', () => inject(() => injectEffect(() => {}, wrong({})))],
  ['injectStore takes an object', () => inject(() => injectStore(0, wrong(false)))],
  [
    'injectPromise has no option "data"',
    () => inject(() => injectPromise(async () => 0, [], wrong({ data: 0 }))),
  ],
  [
    'injectPersistedStore takes an object',
    () => inject(() => injectPersistedStore(0, wrong('key'))),
  ],
  ['A standalone atom takes an object', () => standalone('count', wrong(0))],
  ['An event store has no option "count"', () => createStore(wrong({ count: 0 }))],
  ['needs the type function for "add"', () => createStore(wrong({ context: 0, on: { add: {} } }))],
])('a config of the wrong form is told: %s', (text, act) => {
  act()
  expect(warnings()).toContainEqual(expect.stringContaining(text))
})

test('an event store refuses logic in place of a config', () => {
  const logic = { getInitialSnapshot() {}, transition() {} }
  expect(() => createStore(wrong(logic))).toThrow('{ context, on }')
})

describe('another version of the package', () => {
  test('gets a warning that names both when the second one loads', () => {
    const key = Symbol.for('ionium')
    const loaded = Reflect.get(globalThis, key)
    Reflect.set(globalThis, key, new Map([['0.0.1', {}]]))
    jest.isolateModules(() => void jest.requireActual('ionium'))
    Reflect.set(globalThis, key, loaded)

    const { version } = jest.requireActual('../../package.json')
    expect(warnings()).toEqual([expect.stringContaining(`Versions 0.0.1 and ${version} `)])
  })

  test('cannot share its internals', () => {
    const { stack, store } = getInternals()
    const older = { stack: { ...(stack as object), version: '0.0.1' }, store }
    expect(() => setInternals(older)).toThrow('same version')
  })
})
