import {
  atom,
  createEcosystem,
  injectStore,
  ion,
  type AnyAtomTemplate,
  type AtomGetters,
  type Ecosystem,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const count = atom('count', 1)
const double = ion('double', ({ get }) => get(count) * 2)
const quadruple = ion('quadruple', ({ get }) => get(double) * 2)
const setCount = (value: number) => ecosystem.getInstance(count).setState(value)

describe('a write', () => {
  test('re-evaluates unwatched atoms, stale atoms and selectors before it returns', () => {
    const seen: string[] = []
    const reader = ion('reader', ({ get }, name: string) => seen.push(`${name} ${get(count)}`))
    ecosystem.getInstance(reader, ['unwatched'])
    ecosystem.getInstance(reader, ['stale']).addDependent()()
    ecosystem.selectors.getCache(({ get }) => seen.push(`selector ${get(count)}`))
    seen.length = 0

    setCount(2)

    expect(seen.sort()).toEqual(['selector 2', 'stale 2', 'unwatched 2'])
  })

  test('evaluates each node once, after its dependencies', () => {
    const order: string[] = []
    const step = (name: string, ...sources: AnyAtomTemplate[]) =>
      ion(name, ({ get }) => {
        order.push(name)
        return sources.reduce((sum, source) => sum + get(source, []), 0)
      })
    const first = step('first', count)
    const second = step('second', count, first)
    const total = ecosystem.getInstance(step('total', count, second, first))
    order.length = 0

    setCount(2)

    expect(order).toEqual(['first', 'second', 'total'])
    expect(total.getState()).toBe(8)
  })

  test('stops at a result that has not changed', () => {
    const isOdd = ion('isOdd', ({ get }) => get(count) % 2 === 1)
    const label = jest.fn(({ get }: AtomGetters) => (get(isOdd) ? 'odd' : 'even'))
    const instance = ecosystem.getInstance(ion('label', label))

    setCount(3)
    expect(label).toHaveBeenCalledTimes(1)

    setCount(4)
    expect(instance.getState()).toBe('even')
  })

  test.each([
    [NaN, NaN, 1],
    [0, -0, 2],
  ])('from %p to %p is compared with Object.is', (before, after, evaluations) => {
    const value = atom('value', before)
    const derived = ion('derived', ({ get }) => (get(count) === 1 ? before : after))
    const readValue = jest.fn(({ get }: AtomGetters) => get(value))
    const readDerived = jest.fn(({ get }: AtomGetters) => get(derived))
    ecosystem.getInstance(ion('readValue', readValue))
    ecosystem.getInstance(ion('readDerived', readDerived))

    ecosystem.getInstance(value).setState(after)
    setCount(2)

    expect(readValue).toHaveBeenCalledTimes(evaluations)
    expect(readDerived).toHaveBeenCalledTimes(evaluations)
  })
})

describe('an evaluation never mixes old and new values', () => {
  test('in a lopsided diamond of atoms and selectors', () => {
    const seen: number[][] = []
    const octuple = ({ get }: AtomGetters) => get(quadruple) * 2
    ecosystem.get(ion('both', ({ get, select }) => seen.push([get(count), select(octuple)])))

    setCount(2)

    expect(seen).toEqual([
      [1, 8],
      [2, 16],
    ])
  })

  test.each(['before', 'after'])('through a new dependency that was created %s it', when => {
    const seen: number[][] = []
    const reader = ion('reader', ({ get }) => {
      if (get(count) > 1) seen.push([get(count), get(quadruple)])
    })
    if (when === 'before') ecosystem.get(quadruple)
    ecosystem.get(reader)
    ecosystem.get(quadruple)

    setCount(2)

    expect(seen).toEqual([[2, 8]])
  })

  test('through a static dependency', () => {
    const seen: number[] = []
    const reader = ion('reader', ({ get, getInstance }) => {
      seen.push(getInstance(quadruple).getState() / get(count))
    })
    ecosystem.get(reader)

    setCount(2)

    expect(seen).toEqual([4, 4])
  })

  test('when two atoms swap which one depends on the other', () => {
    const left: AnyAtomTemplate = ion('left', ({ get }) => (get(count) === 1 ? 10 : get(right) + 1))
    const right: AnyAtomTemplate = ion('right', ({ get }) =>
      get(count) === 1 ? get(left) + 1 : 20,
    )
    const pair = ecosystem.getInstance(ion('pair', ({ get }) => [get(left), get(right)]))

    setCount(2)
    expect(pair.getState()).toEqual([21, 20])

    setCount(1)
    expect(pair.getState()).toEqual([10, 11])
  })
})

describe('an atom with its own store', () => {
  test('re-evaluates before its dependents when that store is written', () => {
    const order: string[] = []
    const owner = atom('owner', () => {
      order.push('owner')
      return injectStore(0)
    })
    ecosystem.get(ion('reader', ({ get }) => order.push(`reader ${get(owner)}`)))
    order.length = 0

    ecosystem.getInstance(owner).setState(1)

    expect(order).toEqual(['owner', 'reader 1'])
  })

  test('is not re-triggered by its own writes, and dependents hear only the last', () => {
    const factory = jest.fn(({ get }: AtomGetters) => {
      const store = injectStore(0)
      store.setState(-1)
      store.setState(get(count) * 10)
      return store
    })
    const owner = ion('owner', factory)
    const seen: number[] = []
    const callback = jest.fn()
    ecosystem.get(ion('reader', ({ get }) => seen.push(get(owner))))
    ecosystem.getInstance(owner).addDependent({ callback })

    setCount(2)

    expect(factory).toHaveBeenCalledTimes(2)
    expect(seen).toEqual([10, 20])
    expect(callback.mock.calls).toEqual([['Updated', 20, expect.anything()]])
  })

  test('can correct a write before its dependents see it', () => {
    const volume = atom('volume', () => {
      const store = injectStore(5)
      if (store.getState() > 10) store.setState(10)
      return store
    })
    const seen: number[] = []
    ecosystem.get(ion('reader', ({ get }) => seen.push(get(volume))))

    ecosystem.getInstance(volume).setState(99)

    expect(seen).toEqual([5, 10])
  })
})

describe('an evaluation that writes to another atom', () => {
  const clamped = ion('clamped', ({ get, getInstance }) => {
    const value = get(count)
    if (value > 10) getInstance(count).setState(10)
    return value
  })

  test('runs again if it had already read that atom', () => {
    const instance = ecosystem.getInstance(clamped)

    setCount(99)

    expect(instance.getState()).toBe(10)
  })

  test('runs again after a first evaluation too', () => {
    setCount(99)
    const instance = ecosystem.getInstance(clamped)

    expect(instance.getState()).toBe(10)
  })

  test('updates the dependents of that atom in the same flush', () => {
    const trigger = atom('trigger', 1)
    const instance = ecosystem.getInstance(quadruple)
    ecosystem.get(
      ion('copier', ({ get, getInstance }) => getInstance(count).setState(get(trigger))),
    )
    const callback = jest.fn()
    instance.addDependent({ callback })

    ecosystem.getInstance(trigger).setState(5)

    expect(callback.mock.calls).toEqual([['Updated', 20, expect.anything()]])
  })
})
