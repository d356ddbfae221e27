import { atom, createEcosystem, injectEffect, injectSelf, ion, type Ecosystem } from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const limit = atom('limit', 0)
const count = atom('count', 0)
const setLimit = (value: number) => ecosystem.getInstance(limit).setState(value)

function countUp() {
  if (ecosystem.get(count) < ecosystem.get(limit)) ecosystem.getInstance(count).setState(n => n + 1)
}

const throughEvaluations = () =>
  ecosystem.get(
    ion('counter', ({ get }) => {
      get(limit)
      get(count)
      countUp()
    }),
  )

const throughEffects = () =>
  ecosystem.get(ion('counter', ({ get }) => injectEffect(countUp, [get(limit), get(count)])))

const throughCallbacks = () => {
  const counter = ion('counter', ({ get }) => [get(limit), get(count)])
  ecosystem.getInstance(counter).addDependent({ callback: countUp })
}

describe.each([
  ['evaluations', throughEvaluations],
  ['effects', throughEffects],
  ['callbacks', throughCallbacks],
])('writes that re-trigger one another through %s', (_name, start) => {
  test('run to the end if they settle, however often that happens', () => {
    start()

    for (let value = 20; value <= 2000; value += 20) setLimit(value)

    expect(ecosystem.get(count)).toBe(2000)
  })

  test('end in an error that names a node if they do not, and the ecosystem carries on', () => {
    start()
    const callback = jest.fn()
    ecosystem.getInstance(limit).addDependent({ callback })

    expect(() => setLimit(Infinity)).toThrow(/^(?=.*update loop)(?=.*count)/s)
    expect(callback).toHaveBeenCalledTimes(1)

    const target = ecosystem.get(count) + 5
    setLimit(target)
    expect(ecosystem.get(count)).toBe(target)
  })
})

test('two atoms that keep writing what the other reads are an update loop', () => {
  const ping = atom('ping', 0)
  const pong = atom('pong', 0)
  ecosystem.get(ion('left', ({ get, getInstance }) => getInstance(pong).setState(get(ping) * 2)))
  ecosystem.get(
    ion('right', ({ get, getInstance }) =>
      getInstance(ping).setState(get(pong) && get(pong) / 2 + 1),
    ),
  )

  expect(() => ecosystem.getInstance(ping).setState(1)).toThrow('update loop')
})

test('an effect that always invalidates its own atom is an update loop', () => {
  const restless = atom('restless', () => {
    const self = injectSelf()
    injectEffect(() => self.invalidate())
  })

  expect(() => ecosystem.batch(() => ecosystem.get(restless))).toThrow(
    /^(?=.*update loop)(?=.*restless)/s,
  )
})

test('a long relay of writes, each to another atom, is not a loop', () => {
  const runner = atom('runner', (_position: number) => 0)
  for (let position = 0; position < 2000; position++) {
    const next = ecosystem.getInstance(runner, [position + 1])
    ecosystem.getInstance(runner, [position]).addDependent({ callback: () => next.setState(1) })
  }

  ecosystem.getInstance(runner, [0]).setState(1)

  expect(ecosystem.get(runner, [2000])).toBe(1)
})

test('many effects that each write one shared atom are not a loop', () => {
  const double = ecosystem.getInstance(ion('double', ({ get }) => get(count) * 2))
  const row = ion('row', ({ getInstance }, _id: number) => {
    injectEffect(() => void getInstance(count).setState(n => n + 1), [])
  })

  ecosystem.batch(() => {
    for (let id = 0; id < 2000; id++) ecosystem.get(row, [id])
  })

  expect(double.getState()).toBe(4000)
})
