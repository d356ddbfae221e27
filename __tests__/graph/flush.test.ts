import {
  atom,
  createEcosystem,
  createStore,
  injectEffect,
  injectStore,
  ion,
  zeduxTypes,
  type AtomGetters,
  type Ecosystem,
} from 'ionium'

beforeAll(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }))

let ecosystem: Ecosystem
let log: string[]
beforeEach(() => {
  ecosystem = createEcosystem()
  log = []
})
afterEach(() => ecosystem.destroy())

const count = atom('count', 0)
const traced = ion('traced', ({ get }) => {
  const value = get(count)
  log.push(`evaluate ${value}`)
  injectEffect(() => void log.push(`effect ${value}`), [value])
  return value
})
const setCount = (value: number) => ecosystem.getInstance(count).setState(value)

/** Creates `traced` with a callback on it, and gets its first effect out of the way. */
function watchTraced() {
  const instance = ecosystem.getInstance(traced)
  instance.addDependent({ callback: (_signal, value) => log.push(`callback ${value}`) })
  jest.runAllTimers()
  log = []
  return instance
}

describe('a flush', () => {
  test('runs evaluations, then callbacks, then effects', () => {
    ecosystem.getInstance(count).addDependent({ callback: () => log.push('callback') })
    ecosystem.get(ion('last', ({ get }) => log.push(`last ${get(traced)}`)))
    jest.runAllTimers()
    log = []

    setCount(1)

    expect(log).toEqual(['evaluate 1', 'last 1', 'callback', 'effect 1'])
  })

  test('takes on the work that a callback causes, once the callback has returned', () => {
    watchTraced()
    const trigger = ecosystem.getInstance(atom('trigger', false))
    trigger.addDependent({ callback: () => log.push(`wrote ${setCount(1)}`) })

    trigger.setState(true)

    expect(log).toEqual(['wrote 1', 'evaluate 1', 'callback 1', 'effect 1'])
  })

  test('puts the evaluations and callbacks that an effect causes ahead of other effects', () => {
    watchTraced()
    const writer = atom('writer', () => {
      injectEffect(() => void log.push(`wrote ${setCount(1)}`), [])
      injectEffect(() => void log.push('next effect'), [])
    })
    ecosystem.get(writer)

    jest.runAllTimers()

    expect(log).toEqual(['wrote 1', 'evaluate 1', 'callback 1', 'next effect', 'effect 1'])
  })

  test('never starts callbacks or effects in the middle of an evaluation that writes', () => {
    watchTraced()
    const writer = ion('writer', ({ getInstance }) => {
      injectEffect(() => void log.push('own effect'), [])
      getInstance(count).setState(1)
      ecosystem.batch(() => setCount(2))
      log.push('writer done')
    })

    ecosystem.get(writer)
    jest.runAllTimers()

    expect(log.filter(entry => !entry.startsWith('evaluate'))).toEqual([
      'writer done',
      'callback 2',
      'own effect',
      'effect 2',
    ])
  })
})

describe('work with no flush ahead', () => {
  test('runs from a zero timeout', async () => {
    ecosystem.get(traced)
    await Promise.resolve()
    expect(log).toEqual(['evaluate 0'])

    jest.advanceTimersByTime(0)
    expect(log).toEqual(['evaluate 0', 'effect 0'])
  })

  test.each<[string, () => unknown]>([
    ['a write', () => ecosystem.getInstance(atom('other', 0)).setState(1)],
    ['a write to a store', () => ecosystem.getInstance(atom('other', 0)).store.setState(1)],
    ['an invalidation', () => ecosystem.getInstance(atom('other', 0)).invalidate()],
    ['an empty batch', () => ecosystem.batch(() => {})],
  ])('runs earlier, and only once, at the end of %s', (_name, flush) => {
    ecosystem.get(traced)

    flush()
    expect(log).toEqual(['evaluate 0', 'effect 0'])

    jest.runAllTimers()
    expect(log).toHaveLength(2)
  })

  test('is not started by a write that changes nothing', () => {
    ecosystem.get(traced)

    setCount(0)

    expect(log).toEqual(['evaluate 0'])
  })

  test('is dropped by a wipe, which tells callbacks before it returns', () => {
    ecosystem.getInstance(traced).addDependent({ callback: signal => log.push(signal) })

    ecosystem.wipe()
    expect(log).toEqual(['evaluate 0', 'Destroyed'])

    jest.runAllTimers()
    expect(log).toHaveLength(2)
  })
})

describe('a write with the batch meta', () => {
  test.each([
    ['a plain atom', count],
    ['an atom with an injected store', count.override(() => injectStore(0))],
    ['an atom with an outside store', count.override(() => createStore(null, 0))],
  ])('lands in %s at once, and flushes from a timeout', (_name, template) => {
    const instance = ecosystem.getInstance(template)
    watchTraced()

    instance.setState(1, zeduxTypes.batch)
    instance.setState(2, zeduxTypes.batch)
    expect(instance.store.getState()).toBe(2)
    expect(log).toEqual([])

    jest.advanceTimersByTime(0)
    expect(log).toEqual(['evaluate 2', 'callback 2', 'effect 2'])
  })
})

describe('a write with the ignore meta', () => {
  test('skips the atom that injected the store, but not its dependents', () => {
    const factory = jest.fn(() => injectStore(0))
    const instance = ecosystem.getInstance(count.override(factory))
    watchTraced()

    instance.setState(1, zeduxTypes.ignore)

    expect(factory).toHaveBeenCalledTimes(1)
    expect(log).toEqual(['evaluate 1', 'callback 1', 'effect 1'])
  })
})

test.each(['batch', 'ignore'] as const)('the %s meta has no effect on a parent store', meta => {
  const child = createStore(null, 0)
  const parent = jest.fn(() => injectStore(() => createStore({ child })))
  ecosystem.get(atom('parent', parent))

  child.setState(1, zeduxTypes[meta])

  expect(parent).toHaveBeenCalledTimes(2)
})

describe('a read is current', () => {
  test('while a write waits for its flush', () => {
    const instance = watchTraced()

    ecosystem.getInstance(count).setState(1, zeduxTypes.batch)

    expect(instance.getState()).toBe(1)
  })

  test('straight after a forced destruction', () => {
    const instance = ecosystem.getInstance(ion('outer', ({ get }) => get(traced)))
    setCount(5)

    ecosystem.getInstance(count).destroy(true)

    expect(instance.getState()).toBe(0)
  })

  test('straight after an override', () => {
    const selectCount = ({ get }: AtomGetters) => get(traced)
    ecosystem.selectors.getCache(selectCount)

    ecosystem.addOverrides([count.override(7)])

    expect(ecosystem.select(selectCount)).toBe(7)
    expect(ecosystem.get(traced)).toBe(7)
  })

  test('inside a callback that has just written', () => {
    const instance = ecosystem.getInstance(traced)
    const trigger = ecosystem.getInstance(atom('trigger', false))
    trigger.addDependent({
      callback: () => {
        setCount(3)
        log.push(`read ${instance.getState()}`)
      },
    })

    trigger.setState(true)

    expect(log).toContain('read 3')
  })

  test('inside an evaluation, which leaves callbacks and effects to a microtask', async () => {
    watchTraced()
    ecosystem.addOverrides([count.override(7)])

    ecosystem.get(ion('reader', ({ get }) => log.push(`read ${get(traced)}`)))
    expect(log.slice(0, 2)).toEqual(['evaluate 7', 'read 7'])

    await Promise.resolve()
    expect(log.slice(2)).toEqual(['callback 7', 'effect 7'])
  })
})
