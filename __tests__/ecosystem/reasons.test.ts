import {
  api,
  atom,
  createEcosystem,
  injectAtomValue,
  injectInvalidate,
  injectSelf,
  injectStore,
  injectWhy,
  ion,
  zeduxTypes,
} from 'ionium'
import type { AtomGetters, Ecosystem, EvaluationReason } from 'ionium'

const countAtom = atom('count', 1)
const getDouble = ({ get }: AtomGetters) => get(countAtom) * 2
const countChanged = {
  newState: 2,
  oldState: 1,
  operation: 'get',
  reasons: [],
  sourceId: 'count',
  sourceType: 'Atom',
  type: 'state changed',
}

let ecosystem: Ecosystem
const setCount = (count: number) => ecosystem.getInstance(countAtom).setState(count)

/** Starts an ion that runs `read`, and returns the reasons of each of its re-evaluations. */
function recordReasons(read: (getters: AtomGetters) => unknown) {
  const history: EvaluationReason[][] = []
  const readerAtom = ion('reader', getters => {
    history.push(injectWhy())
    read(getters)
  })
  ecosystem.getInstance(readerAtom)
  expect(history.shift()).toEqual([])
  return history
}

beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem()
})
afterEach(() => {
  ecosystem.destroy()
  jest.useRealTimers()
})

describe('a changed dependency', () => {
  test('is named with both states and the operation of the edge', () => {
    const history = recordReasons(() => injectAtomValue(countAtom))
    setCount(2)

    expect(history).toStrictEqual([[{ ...countChanged, operation: 'injectAtomValue' }]])
  })

  test('carries its own reasons if it is a selector', () => {
    const history = recordReasons(({ select }) => select(getDouble))
    setCount(2)

    expect(history[0]).toStrictEqual([
      {
        newState: 4,
        oldState: 2,
        operation: 'select',
        reasons: [countChanged],
        sourceId: ecosystem.selectors.getCacheId(getDouble),
        sourceType: 'AtomSelector',
        type: 'state changed',
      },
    ])
  })

  test('carries its own reasons if it wrote to its store while evaluating', () => {
    const mirrorAtom = ion('mirror', ({ get }) => {
      const store = injectStore(0)
      store.setState(get(countAtom))
      return store
    })
    const history = recordReasons(({ get }) => get(mirrorAtom))
    setCount(2)

    expect(history).toStrictEqual([
      [{ ...countChanged, reasons: [countChanged], sourceId: 'mirror' }],
    ])
  })

  test('carries no reasons if its factory returned the new state', () => {
    const copyAtom = ion('copy', ({ get }) => get(countAtom))
    const history = recordReasons(({ get }) => get(copyAtom))
    setCount(2)

    expect(history).toStrictEqual([[{ ...countChanged, sourceId: 'copy' }]])
  })

  test('has no states if its promise changed', () => {
    const pageAtom = ion('page', ({ get }) => api(0).setPromise(Promise.resolve(get(countAtom))))
    const history = recordReasons(({ getInstance }) => getInstance(pageAtom))
    setCount(2)

    expect(history[0]).toStrictEqual([
      {
        newState: undefined,
        oldState: undefined,
        operation: 'getInstance',
        reasons: [countChanged],
        sourceId: 'page',
        sourceType: 'Atom',
        type: 'promise changed',
      },
    ])
  })
})

test('a destroyed atom or selector is named, without states or reasons', () => {
  const themeAtom = atom('theme', 'dark')
  const history = recordReasons(({ get, select }) => [get(themeAtom), select(getDouble)])
  const cache = ecosystem.selectors.getCache(getDouble)
  ecosystem.getInstance(themeAtom).destroy(true)
  ecosystem.selectors.destroyCache(cache, undefined, true)
  jest.runAllTimers()
  const destroyed = {
    newState: undefined,
    oldState: undefined,
    reasons: [],
    type: 'node destroyed',
  }

  expect(history).toStrictEqual([
    [
      { ...destroyed, operation: 'get', sourceId: 'theme', sourceType: 'Atom' },
      { ...destroyed, operation: 'select', sourceId: cache.id, sourceType: 'AtomSelector' },
    ],
  ])
})

test('an invalidation gives its operation and source type', () => {
  let invalidate = () => {}
  const history = recordReasons(() => (invalidate = injectInvalidate()))
  const reader = ecosystem.findAll().reader
  reader.invalidate()
  reader.invalidate('refresh', 'Store')
  invalidate()

  expect(history).toStrictEqual([
    [{ operation: 'invalidate', sourceType: 'External', type: 'cache invalidated' }],
    [{ operation: 'refresh', sourceType: 'Store', type: 'cache invalidated' }],
    [{ operation: 'injectInvalidate', sourceType: 'Injector', type: 'cache invalidated' }],
  ])
})

test('an injected store gives the injector, and inside it the action', () => {
  let rename = (_name: string) => {}
  const history = recordReasons(() => (rename = injectStore('draft').setState))
  rename('final')
  const change = { newState: 'final', oldState: 'draft', type: 'state changed' }
  const action = { meta: undefined, payload: 'final', type: zeduxTypes.hydrate }

  expect(history[0]).toStrictEqual([
    {
      ...change,
      operation: 'injectStore',
      reasons: [{ ...change, action, operation: 'dispatch', sourceType: 'Store' }],
      sourceType: 'Injector',
    },
  ])
})

test('reasons come oldest first, whatever the order of the reads', () => {
  const themeAtom = atom('theme', 'dark')
  const history = recordReasons(({ get }) => [get(countAtom), get(themeAtom)])
  ecosystem.batch(() => {
    ecosystem.getInstance(themeAtom).setState('light')
    ecosystem.findAll().reader.invalidate()
    setCount(2)
  })

  expect(history.map(reasons => reasons.map(reason => reason.sourceId ?? reason.type))).toEqual([
    ['theme', 'cache invalidated', 'count'],
  ])
})

test('several changes of one dependency span from its first state to its last', () => {
  const history = recordReasons(({ get }) => get(countAtom))
  ecosystem.batch(() => [setCount(2), setCount(3)])

  expect(history).toHaveLength(1)
  expect([history[0].at(0)?.oldState, history[0].at(-1)?.newState]).toEqual([1, 3])
})

test('each evaluation gets a new array, with only what changed since the one before', () => {
  const themeAtom = atom('theme', 'dark')
  const history = recordReasons(({ get }) => [get(countAtom), get(themeAtom)])
  setCount(2)
  ecosystem.getInstance(themeAtom).setState('light')

  expect(history).toEqual([
    [countChanged],
    [{ ...countChanged, newState: 'light', oldState: 'dark', sourceId: 'theme' }],
  ])
})

test('nextReasons become prevReasons once an instance or cache has evaluated', () => {
  const nodes = [
    ecosystem.getInstance(ion('double', getDouble)),
    ecosystem.selectors.getCache(getDouble),
  ]
  ecosystem.batch(() => {
    setCount(2)
    for (const node of nodes) expect(node.nextReasons).toEqual([countChanged])
  })

  for (const node of nodes) {
    expect(node.nextReasons).toEqual([])
    expect(node.prevReasons).toEqual([countChanged])
  }
})

test('prevReasons, once used, keep describing the last evaluation after a later write', () => {
  const double = ecosystem.getInstance(ion('double', getDouble))
  expect(double.prevReasons).toEqual([])
  setCount(2)

  ecosystem.batch(() => {
    setCount(3)
    expect(double.prevReasons).toEqual([countChanged])
  })
})

test('why gives the reasons of the running atom or selector, and nothing outside', () => {
  const seen: unknown[] = []
  const getCount = ({ get }: AtomGetters) => {
    seen.push(ecosystem.why())
    return get(countAtom)
  }
  recordReasons(({ select }) => {
    select(getCount)
    expect(ecosystem.why()).toEqual(injectWhy())
    expect(injectSelf().nextReasons).toEqual(injectWhy())
  })
  setCount(2)

  expect(seen).toEqual([[], [countChanged]])
  expect(ecosystem.why()).toBeUndefined()
})

test('an external dependent gets the reason, under its own operation', () => {
  const callback = jest.fn()
  ecosystem.getInstance(countAtom).addDependent({ callback, operation: 'audit' })
  setCount(2)

  expect(callback.mock.calls).toStrictEqual([
    ['Updated', 2, { ...countChanged, operation: 'audit' }],
  ])
})

test('the reasons of the first update through a diamond have their old states', () => {
  const side = atom('side', 1)
  const times = ion('times', ({ get }, factor: number) => get(side) * factor)
  const sum = ecosystem.getInstance(ion('sum', ({ get }) => get(times, [2]) + get(times, [3])))

  ecosystem.getInstance(side).setState(2)
  expect(sum.prevReasons.map(({ oldState }) => oldState)).toEqual([2, 3])
})
