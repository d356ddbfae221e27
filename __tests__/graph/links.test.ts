import { atom, createEcosystem, injectWhy, ion, wipe, type EvaluationReason } from 'ionium'
import { batch, atom as signal } from 'ionium/standalone'

afterEach(wipe)

const sourcesOf = (reasons: EvaluationReason[]) => reasons.map(({ sourceId }) => sourceId)

test('an unwatched reader that drops a dependency leaves its subscribers in place', () => {
  const isMetric = signal(true)
  const metres = signal(1)
  const length = signal(() => (isMetric.get() ? metres.get() : 0))
  const heard: number[] = []
  metres.subscribe(value => heard.push(value))

  length.get()
  isMetric.set(false)
  length.get()
  metres.set(2)
  expect(heard).toEqual([2])
})

test('a write reaches every dependent, though the first is already due to run', () => {
  const ecosystem = createEcosystem()
  const [price, tax] = [atom('price', 1), atom('tax', 1)]
  ecosystem.get(ion('gross', ({ get }) => get(price) + get(tax)))
  const label = ion('label', ({ get }) => `$${get(price)}`)
  ecosystem.get(label)

  ecosystem.batch(() => [tax, price].forEach(each => ecosystem.getInstance(each).setState(2)))
  expect(ecosystem.get(label)).toBe('$2')
})

test('a run that destroys what it has just read still depends on what it reads next', () => {
  const ecosystem = createEcosystem()
  const [scratch, count] = [atom('scratch', 0), atom('count', 1)]
  const reader = ecosystem.getInstance(
    ion('reader', ({ get }) => {
      if (ecosystem.find(count) === undefined) {
        get(scratch)
        ecosystem.getInstance(scratch).destroy(true)
      }
      return get(count)
    }),
  )

  ecosystem.getInstance(count).setState(2)
  expect(reader.getState()).toBe(2)
  expect(ecosystem.viewGraph().reader.dependencies).toEqual([{ key: 'count', operation: 'get' }])
})

describe('reading in a new order', () => {
  const [first, second] = [atom('first', 0), atom('second', 0)]

  test("keeps each edge's place among its dependency's dependents", () => {
    const ecosystem = createEcosystem()
    let order = [first, second]
    const early = ecosystem.getInstance(ion('early', ({ get }) => order.map(each => get(each))))
    ecosystem.get(ion('late', ({ get }) => get(first) + get(second)))

    order = [second, first]
    early.invalidate()
    for (const id of ['first', 'second']) {
      expect(ecosystem.viewGraph()[id].dependents.map(({ key }) => key)).toEqual(['early', 'late'])
    }
  })

  test.each([false, true])('loses no reason, if the run throws: %s', throws => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const ecosystem = createEcosystem()
    let order = [first, second]
    const reader = ecosystem.getInstance(
      ion('reader', ({ get }) => {
        if (order.map(each => get(each))[0] === 1 && throws) throw new Error('refused')
      }),
    )

    order = [second, first]
    const write = () => ecosystem.getInstance(second).setState(1)
    if (throws) expect(write).toThrow('refused')
    else write()
    expect(sourcesOf(reader.prevReasons)).toEqual(['second'])
  })
})

test('a dependency that a run has dropped is still the reason for that run', () => {
  const ecosystem = createEcosystem()
  const draft = atom('draft', 0)
  let isSent = false
  const outbox = ecosystem.getInstance(ion('outbox', ({ get }) => isSent || get(draft)))

  isSent = true
  ecosystem.getInstance(draft).setState(1)
  expect(sourcesOf(outbox.prevReasons)).toEqual(['draft'])
})

test('a standalone atom is an external reason, and no edge that users see', () => {
  const ecosystem = createEcosystem()
  const rate = signal(1)
  const fee = ecosystem.getInstance(atom('fee', () => [rate.get(), injectWhy()] as const))

  rate.set(2)
  expect(fee.getState()[1]).toMatchObject([{ newState: 2, sourceType: 'External' }])
  expect(ecosystem.viewGraph().fee.dependencies).toEqual([])
})

test('a subscriber is not told again of an error that has come back within one batch', () => {
  const failure = new Error('negative')
  const input = signal(-1)
  const root = signal(() => {
    if (input.get() < 0) throw failure
    return Math.sqrt(input.get())
  })
  const error = jest.fn()
  root.subscribe(null as never, error)

  batch(() => [input.set(4), root.get(), input.set(-2)])
  expect(error).not.toHaveBeenCalled()
  input.set(9)
  input.set(-3)
  expect(error.mock.calls).toEqual([[failure]])
})

describe('a run that reads something else in the place of its last read', () => {
  test('gets the member that it asks for', () => {
    const ecosystem = createEcosystem()
    const page = atom('page', (number: number = 0) => number)
    let params: [number] | undefined = [1]
    const reader = ecosystem.getInstance(ion('reader', ({ get }) => get(page, params!)))

    const seen = [undefined, [2] as [number]].map(next => {
      params = next
      reader.invalidate()
      return reader.getState()
    })
    expect(seen).toEqual([0, 2])
  })

  test('gets the selector cache that it asks for', () => {
    const ecosystem = createEcosystem()
    const page = (_: unknown, number: number = 0) => number
    let args: [number?] = [1]
    const reader = ecosystem.getInstance(ion('reader', ({ select }) => select(page, ...args)))

    const seen = [[] as [], [2] as [number]].map(next => {
      args = next
      reader.invalidate()
      return reader.getState()
    })
    expect(seen).toEqual([0, 2])
  })
})
