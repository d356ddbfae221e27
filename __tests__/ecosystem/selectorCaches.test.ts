import { atom, createEcosystem, ion } from 'ionium'
import type { AtomGetters, Ecosystem } from 'ionium'

const wordsAtom = atom('words', ['oak', 'ash'])
const getWord = ({ get }: AtomGetters, index: number) => get(wordsAtom)[index]
const getCount = ({ get }: AtomGetters) => get(wordsAtom).length

let ecosystem: Ecosystem
let selectors: Ecosystem['selectors']
const setWords = (...words: string[]) => ecosystem.getInstance(wordsAtom).setState(words)

beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem()
  selectors = ecosystem.selectors
})
afterEach(() => {
  ecosystem.destroy()
  jest.useRealTimers()
})

describe('getCache', () => {
  test('runs a selector once, and returns a cache as it is', () => {
    const selector = jest.fn(getCount)
    const cache = selectors.getCache({ selector })

    expect(selectors.getCache(cache.selectorRef)).toBe(cache)
    expect(selectors.getCache(cache)).toBe(cache)
    expect(selector).toHaveBeenCalledTimes(1)
  })

  test('adds no dependency to the atom that calls it', () => {
    const size = ecosystem.getInstance(atom('size', () => selectors.getCache(getCount).result))
    setWords('elm')

    expect(size.getState()).toBe(2)
    expect(ecosystem.viewGraph().size.dependencies).toEqual([])
  })
})

describe('searching', () => {
  test('find returns only a cache that exists', () => {
    expect(selectors.find(getWord, [0])).toBeUndefined()
    expect(ecosystem.viewGraph()).toEqual({})

    const cache = selectors.getCache(getWord, [0])
    expect(selectors.find(getWord, [0])).toBe(cache)
    expect(selectors.find(cache)).toBe(cache)
    expect(selectors.find(getWord, [1])).toBeUndefined()
  })

  test('find with text returns the first match in id order', () => {
    selectors.getCache(getWord, [1])
    const first = selectors.getCache(getWord, [0])

    expect(selectors.find('GETword')).toBe(first)
    expect(selectors.find('sentence')).toBeUndefined()
  })

  test('findAll maps ids to caches in locale order, and filters by text in any case', () => {
    const [pine, birch, alder] = ['pine', 'Birch', 'alder'].map(name =>
      selectors.getCache({ name: `tree.${name}`, selector: getCount }),
    )

    expect(Object.keys(selectors.findAll())).toEqual([alder.id, birch.id, pine.id])
    expect(selectors.findAll()[pine.id]).toBe(pine)
    expect(Object.keys(selectors.findAll('TREE.b'))).toEqual([birch.id])
  })

  test('findAll with a selector gives all of its caches and none of its namesakes', () => {
    const namesakes = Array.from({ length: 40 }, () => ({ name: 'word', selector: getWord }))
    const ids = namesakes.map(config => [0, 1].map(index => selectors.getCache(config, [index]).id))

    expect(namesakes.map(config => Object.keys(selectors.findAll(config)))).toEqual(ids)
    expect(selectors.findAll(getCount)).toEqual({})
  })

  test('findAll with a cache gives that cache alone', () => {
    const getSome = ({ get }: AtomGetters, count?: number) => get(wordsAtom).slice(0, count)
    const cache = selectors.getCache(getSome)
    selectors.getCache(getSome, [1])

    expect(Object.keys(selectors.findAll(cache))).toEqual([cache.id])
  })

  test('dehydrate maps ids to results, with the same filters', () => {
    const word = selectors.getCache(getWord, [1])
    const count = selectors.getCache(getCount)

    expect(Object.entries(selectors.dehydrate())).toEqual([
      [count.id, 2],
      [word.id, 'ash'],
    ])
    expect(selectors.dehydrate('COUNT')).toEqual({ [count.id]: 2 })
    expect(selectors.dehydrate(getWord)).toEqual({ [word.id]: 'ash' })
    expect(selectors.dehydrate(word)).toEqual({ [word.id]: 'ash' })
  })
})

describe('getCacheId', () => {
  test('gives the id that a cache will have, without making the cache', () => {
    const id = selectors.getCacheId(getWord, [1])

    expect(selectors.findAll()).toEqual({})
    expect(selectors.getCacheId(getWord, [1], true)).toBe(id)
    expect(selectors.getCache(getWord, [1]).id).toBe(id)
  })

  test('assigns no id to an unknown selector when it is weak', () => {
    expect(selectors.getCacheId(getCount, [], true)).toBeUndefined()
    expect(selectors.getCacheId(getCount, undefined, true)).toBeUndefined()
  })

  test('gives no weak id for an unknown selector with arguments', () => {
    expect(selectors.getCacheId(getWord, [1], true)).toBeUndefined()
  })
})

describe('destroyCache', () => {
  test('destroys the cache for those arguments, which keeps its last result', () => {
    const [first, second] = [0, 1].map(index => selectors.getCache(getWord, [index]))
    selectors.destroyCache(getWord, [0])
    setWords('elm', 'yew')

    expect([first.isDestroyed, first.result]).toEqual([true, 'oak'])
    expect(selectors.dehydrate()).toEqual({ [second.id]: 'yew' })
  })

  test('spares a cache that has dependents', () => {
    ecosystem.getInstance(ion('size', ({ select }) => select(getCount)))
    const cache = selectors.getCache(getCount)
    selectors.destroyCache(getCount)

    expect(cache.isDestroyed).toBeUndefined()
    expect(selectors.find(getCount)).toBe(cache)
  })

  test('when forced, has dependents make a fresh cache at the next flush', () => {
    const evaluate = jest.fn(({ select }: AtomGetters) => select(getCount))
    const size = ecosystem.getInstance(ion('size', evaluate))
    const cache = selectors.getCache(getCount)

    selectors.destroyCache(getCount, [], true)
    expect(cache.isDestroyed).toBe(true)
    expect(evaluate).toHaveBeenCalledTimes(1)

    jest.runAllTimers()
    expect(evaluate).toHaveBeenCalledTimes(2)
    expect(selectors.find(getCount)?.result).toBe(2)

    setWords('elm')
    expect(size.getState()).toBe(1)
  })

  test('ignores a missing cache, and a destroyed one that has a successor', () => {
    selectors.destroyCache(getCount)
    expect(ecosystem.viewGraph()).toEqual({})

    const old = selectors.getCache(getCount)
    selectors.destroyCache(old)
    const successor = selectors.getCache(getCount)
    selectors.destroyCache(old, undefined, true)

    expect(successor.isDestroyed).toBeUndefined()
    expect(selectors.find(getCount)).toBe(successor)
  })
})

describe('addDependent', () => {
  test('reports each new result once per flush, until it is removed', () => {
    const callback = jest.fn()
    const cache = selectors.getCache(getCount)
    const remove = selectors.addDependent(cache, { callback })
    selectors.addDependent(cache)

    ecosystem.batch(() => {
      setWords('elm')
      setWords()
    })
    remove()
    remove()
    setWords('yew')

    expect(cache.result).toBe(1)
    expect(callback.mock.calls).toEqual([
      ['Updated', 0, expect.objectContaining({ sourceId: cache.id, type: 'state changed' })],
    ])
  })

  test('labels the edge with its operation', () => {
    const cache = selectors.getCache(getCount)
    selectors.addDependent(cache)
    selectors.addDependent(cache, { operation: 'audit' })
    const { dependents } = ecosystem.viewGraph()[cache.id]

    expect(dependents.map(edge => edge.operation)).toEqual(['addDependent', 'audit'])
  })

  test('ends with a Destroyed call after a forced destruction', () => {
    const callback = jest.fn()
    const cache = selectors.getCache(getCount)
    const remove = selectors.addDependent(cache, { callback })
    selectors.destroyCache(cache, undefined, true)
    expect(callback).not.toHaveBeenCalled()

    jest.runAllTimers()
    const successor = selectors.getCache(getCount)
    setWords('elm')
    remove()

    expect(callback.mock.calls.map(([signal]) => signal)).toEqual(['Destroyed'])
    expect(successor.isDestroyed).toBeUndefined()
  })
})
