import {
  atom,
  createEcosystem,
  injectAtomValue,
  ion,
  type AnyAtomInstance,
  type AnyAtomTemplate,
  type AtomGetters,
  type Ecosystem,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const LENGTH = 100_000
const source = atom('source', 0)
const setSource = (value: number) => ecosystem.getInstance(source).setState(value)

type Read = (getters: AtomGetters, previous: AnyAtomInstance) => number

/** Builds a chain from its source outwards, so that no first evaluation nests. */
function createChain(read: Read, config?: { ttl: number }) {
  let last: AnyAtomInstance = ecosystem.getInstance(source)
  for (let index = 0; index < LENGTH; index++) {
    const previous = last
    last = ecosystem.getInstance(ion(`link${index}`, getters => read(getters, previous), config))
  }
  return last
}

const increment: Read = ({ get }, previous) => get(previous) + 1
const addSource: Read = ({ get }, previous) => get(source) + get(previous)

describe('a chain of 100,000 nodes', () => {
  test('carries a write to its end', () => {
    const callback = jest.fn()
    createChain(increment).addDependent({ callback })

    setSource(1)

    expect(callback.mock.calls.map(([, value]) => value)).toEqual([LENGTH + 1])
  })

  test('evaluates once per node when every node reads the source first', () => {
    let evaluations = 0
    const last = createChain((getters, previous) => {
      evaluations++
      return addSource(getters, previous)
    })

    setSource(1)

    expect(last.getState()).toBe(LENGTH + 1)
    expect(evaluations).toBe(2 * LENGTH)
  })

  test.each([
    ['only the first node reads', increment],
    ['every node reads', addSource],
  ])('is current when read in a batch, if %s the source', (_name, read) => {
    const last = createChain(read)

    ecosystem.batch(() => {
      setSource(1)
      expect(last.getState()).toBe(LENGTH + 1)
    })
  })

  test('is current when an evaluation starts to depend on it', () => {
    const reader = ecosystem.getInstance(
      ion('reader', ({ get }): number => get(source) && get(last)),
    )
    const last = createChain(addSource)

    setSource(1)

    expect(reader.getState()).toBe(LENGTH + 1)
  })

  test('recovers from the forced destruction of its source', () => {
    setSource(5)
    const last = createChain(increment)

    ecosystem.batch(() => ecosystem.getInstance(source).destroy(true))

    expect(last.getState()).toBe(LENGTH)
  })

  test.each<[string, Read]>([
    ['dynamic', increment],
    ['static', ({ getInstance }, previous) => getInstance(previous).getState()],
  ])('of %s dependencies is destroyed in one cascade', (_name, read) => {
    const removeDependent = createChain(read, { ttl: 0 }).addDependent()

    removeDependent()

    expect(Object.keys(ecosystem.findAll())).toEqual(['source'])
  })

  test('of selectors updates, and is destroyed in one cascade', () => {
    const link = ({ get, select }: AtomGetters, index: number): number =>
      index ? select(link, index - 1) + 1 : get(source)
    for (let index = 0; index <= LENGTH; index++) ecosystem.selectors.getCache(link, [index])

    setSource(1)
    expect(ecosystem.select(link, LENGTH)).toBe(LENGTH + 1)

    ecosystem.selectors.destroyCache(link, [LENGTH])
    expect(Object.keys(ecosystem.selectors.findAll())).toHaveLength(0)
  })
})

describe('nested first evaluations', () => {
  const nested: AnyAtomTemplate = ion('nested', ({ get }, depth: number) =>
    depth ? get(nested, [depth - 1]) + 1 : get(source),
  )
  const injected: AnyAtomTemplate = atom('injected', (depth: number) =>
    depth ? injectAtomValue(injected, [depth - 1]) + 1 : injectAtomValue(source),
  )

  test.each([
    ['getters', nested],
    ['injectors', injected],
  ])('go 1,000 levels deep through %s', (_name, template) => {
    expect(ecosystem.get(template, [1000])).toBe(1000)

    setSource(1)
    expect(ecosystem.get(template, [1000])).toBe(1001)
  })

  test('throw an overflow to the caller, and leave nothing half made', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})

    expect(() => ecosystem.get(nested, [LENGTH])).toThrow('call stack')

    expect(Object.keys(ecosystem.findAll())).toEqual([])
    expect(ecosystem.why()).toBeUndefined()
    for (let depth = 0; depth <= LENGTH; depth += 500) ecosystem.get(nested, [depth])
    setSource(1)
    expect(ecosystem.get(nested, [LENGTH])).toBe(LENGTH + 1)
  })

  test('throw an overflow in a flush to the writer, after the other work', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const reader = ion('reader', ({ get }) => get(nested, [get(source)]))
    const callback = jest.fn()
    ecosystem.get(reader)
    ecosystem.getInstance(source).addDependent({ callback })

    expect(() => setSource(LENGTH)).toThrow('call stack')
    expect(callback).toHaveBeenCalledTimes(1)

    setSource(3)
    expect(ecosystem.get(reader)).toBe(6)
  })
})
