import {
  api,
  atom,
  createEcosystem,
  injectAtomInstance,
  injectAtomSelector,
  injectAtomState,
  injectAtomValue,
  ion,
  type AtomGetters,
  type Ecosystem,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const score = atom('score', (start: number) => start, { ttl: 0 })
const setScore = (value: number) => ecosystem.getInstance(score, [10]).setState(value)
const edgesOf = (id: string) => ecosystem.viewGraph()[id].dependencies

describe.each<[string, (source: any, params?: any) => unknown, string, number]>([
  ['injectAtomValue', injectAtomValue, 'injectAtomValue', 11],
  [
    'injectAtomState',
    (source, params) => injectAtomState(source, params)[0],
    'injectAtomState',
    11,
  ],
  [
    'injectAtomInstance',
    (source, params) => injectAtomInstance(source, params).getState(),
    'injectAtomInstance',
    10,
  ],
  [
    'a subscribed injectAtomInstance',
    (source, params) =>
      injectAtomInstance(source, params, { operation: 'watch', subscribe: true }).getState(),
    'watch',
    11,
  ],
])('%s', (_name, inject, operation, afterWrite) => {
  test.each([
    ['a template', () => inject(score, [10])],
    ['an instance', () => inject(ecosystem.getInstance(score, [10]))],
  ])(`given %s ${afterWrite === 11 ? 'follows' : 'ignores'} its state`, (_kind, factory) => {
    const instance = ecosystem.getInstance(atom('reader', factory))

    setScore(11)

    expect(instance.getState()).toBe(afterWrite)
    expect(edgesOf('reader')).toEqual([{ key: 'score-[10]', operation }])
  })

  test('moves to another instance when the params change', () => {
    const start = atom('start', 10)
    const instance = ecosystem.getInstance(ion('reader', ({ get }) => inject(score, [get(start)])))

    ecosystem.getInstance(start).setState(20)

    expect(instance.getState()).toBe(20)
    expect(Object.keys(ecosystem.findAll(score))).toEqual(['score-[20]'])
  })

  test('moves to a fresh instance after a forced destruction', () => {
    setScore(11)
    const instance = ecosystem.getInstance(atom('reader', () => inject(score, [10])))

    ecosystem.batch(() => ecosystem.getInstance(score, [10]).destroy(true))

    expect(instance.getState()).toBe(10)
  })
})

test('injectAtomInstance can start and stop subscribing', () => {
  const isLive = atom('isLive', false)
  const reader = ion('reader', ({ get }) =>
    injectAtomInstance(score, [10], { subscribe: get(isLive) }).getState(),
  )
  const instance = ecosystem.getInstance(reader)

  ecosystem.getInstance(isLive).setState(true)
  setScore(11)
  ecosystem.getInstance(isLive).setState(false)
  setScore(12)

  expect(instance.getState()).toBe(11)
})

describe('the setter of injectAtomState', () => {
  test('takes a value or an updater, and meta', () => {
    const [, setState] = ecosystem.get(atom('reader', () => injectAtomState(score, [10])))
    const subscriber = jest.fn()
    ecosystem.getInstance(score, [10]).store.subscribe(subscriber)

    expect(setState(20)).toBe(20)
    setState(value => value + 1, 'bonus')

    expect(subscriber).toHaveBeenLastCalledWith(21, 20, expect.objectContaining({ meta: 'bonus' }))
  })

  test('is one function for every reader and evaluation', () => {
    const reader = atom('reader', (_id: number) => injectAtomState(score, [10]))
    const [, setState] = ecosystem.get(reader, [1])

    setState(11)

    expect(ecosystem.get(reader, [1])).toEqual([11, setState])
    expect(ecosystem.get(reader, [2])).toEqual([11, setState])
  })

  test.each(['reset', 'name', 'length'])('carries an export called %s', key => {
    const source = atom('source', () => api(0).setExports({ [key]: 'exported' }))

    const [, setState] = ecosystem.get(atom('reader', () => injectAtomState(source)))

    expect(setState[key]).toBe('exported')
    expect(setState(1)).toBe(1)
  })
})

test('injectAtomSelector follows the result of a selector with args', () => {
  const isOver = ({ get }: AtomGetters, limit: number) => get(score, [10]) > limit
  const factory = jest.fn(() => injectAtomSelector(isOver, 20))
  ecosystem.get(atom('reader', factory))

  setScore(11)
  setScore(21)

  expect(factory.mock.results.map(result => result.value)).toEqual([false, true])
  expect(edgesOf('reader')).toEqual([
    { key: ecosystem.selectors.find(isOver, [20])?.id, operation: 'select' },
  ])
})
