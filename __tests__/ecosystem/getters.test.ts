import {
  api,
  atom,
  createEcosystem,
  injectAtomGetters,
  injectAtomInstance,
  injectAtomValue,
  injectEffect,
  injectMemo,
  ion,
  ZeduxPlugin,
  type AnyAtomTemplate,
  type AtomGetters,
  type Ecosystem,
} from 'ionium'

beforeAll(() => jest.useFakeTimers())

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const count = atom('count', 0)
const setCount = (value: number) => ecosystem.getInstance(count).setState(value)
const selectCount = ({ get }: AtomGetters) => get(count)
const edgesOf = (id: string) => ecosystem.viewGraph()[id].dependencies

/** Creates the ion "reader" around `read`, and returns a spy on its evaluations. */
function createReader(read: (getters: AtomGetters) => unknown) {
  const factory = jest.fn(read)
  ecosystem.getInstance(ion('reader', factory))
  return factory
}

test('the getters are one stable object, in ions, selectors and injectors', () => {
  const seen: AtomGetters[] = []
  const reader = createReader(getters => {
    seen.push(getters, injectAtomGetters())
    return { ...getters, count: getters.select(inner => (seen.push(inner), inner.get(count))) }
  })

  setCount(1)

  const [first, second] = reader.mock.results.map(result => result.value)
  expect(second).toEqual({ ...first, count: 1 })
  expect(first.ecosystem).toBe(ecosystem)
  expect(new Set(seen).size).toBe(1)
})

describe.each<
  [string, (getters: AtomGetters, source: AnyAtomTemplate) => unknown, string, boolean]
>([
  ['get', ({ get }, source) => get(source, []), 'get', true],
  [
    'get with an instance',
    ({ get }, source) => get(ecosystem.getInstance(source, [])),
    'get',
    true,
  ],
  ['getInstance', ({ getInstance }, source) => getInstance(source, []), 'getInstance', false],
  [
    'getInstance with dynamic flags',
    ({ getInstance }, source) => getInstance(source, [], [0, 'watch']),
    'watch',
    true,
  ],
  [
    'getInstance with static flags',
    ({ getInstance }, source) => getInstance(source, [], [4, 'hold']),
    'hold',
    false,
  ],
])('%s', (_name, read, operation, isDynamic) => {
  const source = atom('source', () => api(0).setPromise(Promise.resolve()))

  test(`makes an edge named ${operation} that ${isDynamic ? 'follows' : 'ignores'} the state`, () => {
    const reader = createReader(getters => read(getters, source))

    ecosystem.getInstance(source).setState(1)

    expect(edgesOf('reader')).toEqual([{ key: 'source', operation }])
    expect(reader).toHaveBeenCalledTimes(isDynamic ? 2 : 1)
  })

  test('follows a new promise and a forced destruction', () => {
    const reader = createReader(getters => read(getters, source))

    ecosystem.getInstance(source).invalidate()
    expect(reader).toHaveBeenCalledTimes(2)

    ecosystem.getInstance(source).destroy(true)
    jest.runAllTimers()
    expect(reader).toHaveBeenCalledTimes(3)
  })
})

test('select caches a selector for its args, and follows its result', () => {
  const isOver = ({ get }: AtomGetters, limit: number) => get(count) > limit
  const reader = createReader(({ select }) => select(isOver, 5))

  setCount(1)
  setCount(6)

  expect(reader.mock.results.map(result => result.value)).toEqual([false, true])
  expect(edgesOf('reader')).toEqual([
    { key: ecosystem.selectors.find(isOver, [5])?.id, operation: 'select' },
  ])
})

test('edges carry flags for being explicit, external and static', () => {
  const flags: Record<string, number> = {}
  ecosystem.registerPlugin(new ZeduxPlugin({ initialMods: ['edgeCreated'] }))
  ecosystem.modBus.subscribe({
    effects: ({ action }) => (flags[action.payload.edge.operation] = action.payload.edge.flags),
  })

  createReader(({ getInstance, select }) => [getInstance(count), select(selectCount)])
  ecosystem.getInstance(count).addDependent()

  expect(flags).toEqual({ addDependent: 3, get: 0, getInstance: 4, select: 0 })
})

describe('getters attach', () => {
  test.each<[string, (read: () => void) => void]>([
    ['a memo callback', read => injectMemo(read)],
    ['a synchronous effect', read => injectEffect(read, undefined, { synchronous: true })],
  ])('inside %s', (_name, run) => {
    const reader = createReader(({ get }) => run(() => void get(count)))

    setCount(1)

    expect(reader).toHaveBeenCalledTimes(2)
  })

  test('to whichever atom is evaluating, not to the one that handed them out', () => {
    const service = ion('service', ({ get }) => api().setExports({ readCount: () => get(count) }))
    createReader(({ getInstance }) => getInstance(service).exports.readCount())

    setCount(1)

    expect(ecosystem.get(ecosystem.find('reader')!)).toBe(1)
    expect(edgesOf('service')).toEqual([])
  })

  test('to nothing in a queued effect, where select does not cache either', () => {
    const seen: unknown[] = []
    createReader(({ get, getInstance, select }) => {
      injectEffect(() => void seen.push(get(count), getInstance(count).id, select(selectCount)), [])
    })

    jest.runAllTimers()

    expect(seen).toEqual([0, 'count', 0])
    expect(edgesOf('reader')).toEqual([])
    expect(ecosystem.selectors.findAll()).toEqual({})
  })

  test("where the ecosystem's own methods and getState never do", () => {
    createReader(() => [
      ecosystem.get(count),
      ecosystem.getInstance(count).getState(),
      ecosystem.select(selectCount),
    ])

    expect(edgesOf('reader')).toEqual([])
  })
})

describe('each evaluation replaces the dependencies', () => {
  const [left, right] = ['left', 'right'].map(key => atom(key, key, { ttl: 0 }))

  test('so one that is no longer read is released', () => {
    const reader = createReader(({ get }) => get(get(count) ? right : left))
    const first = ecosystem.getInstance(left)

    setCount(1)
    ecosystem.getInstance(right).setState('changed')

    expect(first.status).toBe('Destroyed')
    expect(reader.mock.results.map(result => result.value)).toEqual(['left', 'right', 'changed'])
  })

  test('but one that is read again, in any order or way, is never let go', () => {
    createReader(({ get, getInstance }) =>
      get(count) % 2 ? [getInstance(right), get(left)] : [get(left), get(right)],
    )
    const instances = [left, right].map(template => ecosystem.getInstance(template))

    setCount(1)
    setCount(2)

    expect(instances.map(instance => instance.status)).toEqual(['Active', 'Active'])
  })

  test('so a dependency can turn static, and dynamic again', () => {
    const reader = createReader(({ get, getInstance }) =>
      get(count) === 1 ? getInstance(left) : get(left),
    )

    setCount(1)
    ecosystem.getInstance(left).setState('unseen')
    expect(reader).toHaveBeenCalledTimes(2)

    setCount(2)
    ecosystem.getInstance(left).setState('seen')
    expect(reader).toHaveLastReturnedWith('seen')
  })
})

test.each<[string, (getters: AtomGetters) => unknown, string]>([
  ['static, then dynamic', ({ get, getInstance }) => [getInstance(count), get(count)], 'get'],
  ['dynamic, then static', ({ get, getInstance }) => [get(count), getInstance(count)], 'get'],
  ['dynamic twice', ({ get }) => [injectAtomValue(count), get(count)], 'injectAtomValue'],
  [
    'static twice',
    ({ getInstance }) => [injectAtomInstance(count), getInstance(count)],
    'injectAtomInstance',
  ],
])('reading an atom as %s makes one edge', (_name, read, operation) => {
  createReader(read)
  expect(edgesOf('reader')).toEqual([{ key: 'count', operation }])

  setCount(1)
  expect(edgesOf('reader')).toEqual([{ key: 'count', operation }])
})

test('a destroyed instance stands for the live one with its template and params', () => {
  const score = atom('score', (start: number) => start)
  const destroyed = ecosystem.getInstance(score, [10])
  destroyed.setState(11)
  destroyed.destroy()
  const reader = createReader(({ get, getInstance }) => [
    get(destroyed),
    getInstance(destroyed).status,
  ])

  ecosystem.getInstance(score, [10]).setState(12)

  expect(reader.mock.results.map(result => result.value)).toEqual([
    [10, 'Active'],
    [12, 'Active'],
  ])
})
