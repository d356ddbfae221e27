import { atom, createEcosystem, ion, is, SelectorCache } from 'ionium'
import type { AtomGetters, Ecosystem } from 'ionium'

const priceAtom = atom('price', 10)
const getTotal = ({ get }: AtomGetters, quantity = 1) => get(priceAtom) * quantity

let ecosystem: Ecosystem
let selectors: Ecosystem['selectors']
const setPrice = (price: number) => ecosystem.getInstance(priceAtom).setState(price)

beforeEach(() => {
  ecosystem = createEcosystem()
  selectors = ecosystem.selectors
})
afterEach(() => ecosystem.destroy())

describe('identity', () => {
  test('a cache describes its selector, arguments and result', () => {
    const cache = selectors.getCache(getTotal, [3])

    expect(is(cache, SelectorCache)).toBe(true)
    expect(cache.selectorRef).toBe(getTotal)
    expect([cache.args, cache.result, cache.isDestroyed]).toEqual([[3], 30, undefined])
    expect(selectors.getCache(getTotal).args).toEqual([])
  })

  test('arguments with the same hash share a cache, and extend its id', () => {
    const getPage = (_: AtomGetters, query?: object) => query
    const { id } = selectors.getCache(getPage)
    const cache = selectors.getCache(getPage, [{ size: 5, page: 1 }])

    expect(id).toMatch(/^@@selector-getPage-.+/)
    expect(cache.id).toBe(`${id}-[{"page":1,"size":5}]`)
    expect(selectors.getCache(getPage, [{ page: 1, size: 5 }])).toBe(cache)
    expect(selectors.getCache(getPage, [{ page: 2, size: 5 }])).not.toBe(cache)
  })

  test('every function or config reference has a cache of its own, whatever its name', () => {
    const namesake = { getTotal: () => 0 }.getTotal
    const references = [getTotal, namesake, { selector: getTotal }, { selector: getTotal }]
    const ids = references.map(reference => selectors.getCache(reference).id)

    expect(new Set(ids).size).toBe(4)
  })

  test.each([
    ['the name in its config', { name: 'sum', selector: getTotal }, 'sum'],
    ['the function in its config', { selector: getTotal }, 'getTotal'],
    ['"unnamed" for an inline config', { selector: () => 1 }, 'unnamed'],
    ['"unnamed" for an anonymous function', () => 1, 'unnamed'],
  ])('an id is made from %s', (_, selector, name) => {
    expect(selectors.getCache(selector).id).toMatch(new RegExp(`^@@selector-${name}-.+`))
  })

  test('a selector keeps its id when its cache is destroyed and made again', () => {
    const first = selectors.getCache(getTotal)
    selectors.destroyCache(first)
    const second = selectors.getCache(getTotal)

    expect(second).not.toBe(first)
    expect(second.id).toBe(first.id)
  })

  test('a wipe forgets the ids of selectors', () => {
    selectors.getCache(getTotal)
    ecosystem.wipe()

    expect(selectors.getCacheId(getTotal, [], true)).toBeUndefined()
  })

  test('readers of a selector and of its cache share one run per change', () => {
    const selector = jest.fn(getTotal)
    const cache = selectors.getCache(selector, [2])
    const cart = ecosystem.getInstance(ion('cart', ({ select }) => select(selector, 2)))
    const receipt = ecosystem.getInstance(ion('receipt', ({ select }) => select(cache)))
    setPrice(20)

    expect([cart.getState(), receipt.getState()]).toEqual([40, 40])
    expect(selector).toHaveBeenCalledTimes(2)
  })
})

describe('comparators', () => {
  test('an equal result leaves the old one in place and updates no dependent', () => {
    type Band = { tens: number }
    const resultsComparator = jest.fn((next: Band, prev: Band) => next.tens === prev.tens)
    const getBand = {
      resultsComparator,
      selector: ({ get }: AtomGetters) => ({ tens: Math.floor(get(priceAtom) / 10) }),
    }
    const evaluate = jest.fn(({ select }: AtomGetters) => select(getBand))
    const label = ecosystem.getInstance(ion('label', evaluate))
    const band = label.getState()
    expect(resultsComparator).not.toHaveBeenCalled()

    setPrice(15)
    expect(selectors.getCache(getBand).result).toBe(band)
    expect(evaluate).toHaveBeenCalledTimes(1)

    setPrice(25)
    expect(resultsComparator).toHaveBeenLastCalledWith({ tens: 2 }, { tens: 1 })
    expect(label.getState()).toEqual({ tens: 2 })
  })

  test.each([
    ['the same primitive', 1, 1, 0],
    ['a lookalike object', {}, {}, 1],
    ['NaN after NaN', NaN, NaN, 0],
    ['-0 after 0', 0, -0, 1],
  ])('results are compared with Object.is by default: %s', (_, before, after, updates) => {
    const callback = jest.fn()
    const cache = selectors.getCache(({ get }) => (get(priceAtom) === 10 ? before : after))
    selectors.addDependent(cache, { callback })
    setPrice(11)

    expect(callback).toHaveBeenCalledTimes(updates)
  })

  test('argsComparator has no say outside of React', () => {
    const argsComparator = jest.fn(() => true)
    const config = { argsComparator, selector: getTotal }
    const cartAtom = ion('cart', ({ get, select }) => select(config, get(priceAtom)))
    ecosystem.getInstance(cartAtom)
    setPrice(3)

    expect(ecosystem.get(cartAtom)).toBe(9)
    expect(argsComparator).not.toHaveBeenCalled()
  })
})

describe('lifetime', () => {
  test('a cache that never had a dependent lives on and stays current', () => {
    const cache = selectors.getCache(getTotal, [2])
    setPrice(4)

    expect(cache.result).toBe(8)
    expect(selectors.find(getTotal, [2])).toBe(cache)
  })

  test('a cache dies with its last dependent, and releases what it read', () => {
    const taxAtom = atom('tax', 2, { ttl: 0 })
    const getTax = ({ get }: AtomGetters) => get(taxAtom)
    const getGross = ({ select }: AtomGetters) => 10 + select(getTax)
    const cache = selectors.getCache(getGross)
    const removeFirst = selectors.addDependent(cache)
    const removeSecond = selectors.addDependent(cache)

    removeFirst()
    expect(cache.isDestroyed).toBeUndefined()

    removeSecond()
    expect(cache.isDestroyed).toBe(true)
    expect(ecosystem.viewGraph()).toEqual({})
  })

  test('an ion that selects with new arguments lets the old cache go', () => {
    ecosystem.getInstance(ion('cart', ({ get, select }) => select(getTotal, get(priceAtom))))
    setPrice(3)

    expect(Object.values(selectors.findAll()).map(cache => cache.args)).toEqual([[3]])
  })

  test('an inline selector leaves no pile of caches behind', () => {
    const cartAtom = ion('cart', ({ select }) => select(({ get }) => get(priceAtom) + 1))
    ecosystem.getInstance(cartAtom)
    setPrice(1)
    setPrice(2)

    expect(ecosystem.get(cartAtom)).toBe(3)
    expect(Object.values(selectors.dehydrate())).toEqual([3])
  })
})

describe('a selector that throws', () => {
  const failure = new Error('sold out')
  const stockAtom = atom('stock', 1, { ttl: 0 })
  const getStock = ({ get }: AtomGetters, wanted: number) => {
    if (get(stockAtom) < wanted) throw failure
    return get(stockAtom)
  }
  let consoleError: jest.SpyInstance

  beforeEach(() => {
    consoleError = jest.spyOn(console, 'error').mockImplementation(() => {})
  })

  test('is logged once with its id, and the error is rethrown', () => {
    expect(() => selectors.getCache(getStock, [2])).toThrow(failure)
    expect(consoleError.mock.calls).toEqual([
      [expect.stringContaining('encountered an error while running selector'), failure],
    ])
    expect(consoleError.mock.calls[0][0]).toContain(selectors.getCacheId(getStock, [2]))
  })

  test('leaves no cache after a failed first run, so the next lookup tries again', () => {
    expect(() => selectors.getCache(getStock, [2])).toThrow(failure)
    expect(selectors.findAll()).toEqual({})

    ecosystem.getInstance(stockAtom).setState(5)
    expect(selectors.getCache(getStock, [2]).result).toBe(5)
  })

  test('throws to the writer on a later run, and recovers with the next change', () => {
    const cache = selectors.getCache(getStock, [1])
    const stock = ecosystem.getInstance(stockAtom)

    expect(() => stock.setState(0)).toThrow(failure)
    expect(consoleError).toHaveBeenCalledTimes(1)

    stock.setState(7)
    expect(cache.result).toBe(7)
  })
})

describe('ecosystem.select', () => {
  test('returns the cached result without running the selector', () => {
    const selector = jest.fn(getTotal)
    const cache = selectors.getCache(selector, [2])

    expect([ecosystem.select(selector, 2), ecosystem.select(cache)]).toEqual([20, 20])
    expect(selector).toHaveBeenCalledTimes(1)
  })

  test('otherwise runs it each time, caching nothing and calling no comparator', () => {
    const comparator = jest.fn(() => true)
    const config = {
      argsComparator: comparator,
      resultsComparator: comparator,
      selector: ({ select }: AtomGetters, quantity: number) => select(getTotal, quantity),
    }

    expect(ecosystem.select(config, 2)).toBe(20)
    setPrice(1)
    expect(ecosystem.select(config, 2)).toBe(2)
    expect(selectors.findAll()).toEqual({})
    expect(comparator).not.toHaveBeenCalled()
  })

  test('adds no dependency to the atom that calls it', () => {
    const quoteAtom = atom('quote', () => ecosystem.select(getTotal, 2))
    const quote = ecosystem.getInstance(quoteAtom)
    setPrice(1)

    expect(quote.getState()).toBe(20)
    expect(ecosystem.viewGraph().price.dependents).toEqual([])
  })
})
