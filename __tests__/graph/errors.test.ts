import { atom, createEcosystem, injectEffect, ion, type Ecosystem } from 'ionium'

beforeAll(() => jest.useFakeTimers())

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
  jest.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => ecosystem.destroy())

const count = atom('count', 0)
const setCount = (value: number) => ecosystem.getInstance(count).setState(value)

function failOnOne(value: number, message = 'unlucky') {
  if (value === 1) throw new Error(message)
  return value
}

/** Starts an evaluation, a callback and an effect that follow `count`, and returns their log. */
function addBystander(name: string) {
  const log: string[] = []
  const bystander = ion(name, ({ get }) => {
    const value = get(count)
    log.push(`evaluate ${value}`)
    injectEffect(() => void log.push(`effect ${value}`), [value])
    return value
  })
  ecosystem.getInstance(bystander).addDependent({
    callback: (_signal, value) => log.push(`callback ${value}`),
  })
  jest.runAllTimers()
  log.length = 0
  return log
}

const failers = {
  'a factory': () => ecosystem.get(ion('factory', ({ get }) => failOnOne(get(count), 'a factory'))),
  'a selector': () =>
    ecosystem.selectors.getCache(({ get }) => failOnOne(get(count), 'a selector')),
  'a callback': () =>
    ecosystem.getInstance(count).addDependent({
      callback: (signal, value) => signal === 'Updated' && failOnOne(value, 'a callback'),
    }),
  'an effect': () =>
    ecosystem.get(
      ion('effect', ({ get }) => {
        const value = get(count)
        injectEffect(() => void failOnOne(value, 'an effect'), [value])
      }),
    ),
  'a store subscriber': () =>
    ecosystem.getInstance(count).store.subscribe(value => failOnOne(value, 'a store subscriber')),
}

test.each(Object.entries(failers))(
  'a throw from %s reaches the writer after all other work has run',
  (name, addFailer) => {
    const before = addBystander('before')
    addFailer()
    const after = addBystander('after')

    expect(() => setCount(1)).toThrow(name)
    expect(before).toEqual(['evaluate 1', 'callback 1', 'effect 1'])
    expect(after).toEqual(before)

    setCount(2)
    expect(before.slice(3)).toEqual(['evaluate 2', 'callback 2', 'effect 2'])
    expect(after).toEqual(before)
  },
)

test('of several errors in one flush, the first is rethrown', () => {
  failers['an effect']()
  failers['a callback']()
  failers['a factory']()

  expect(() => setCount(1)).toThrow('a factory')
  expect(() => jest.runAllTimers()).not.toThrow()
})

test('an error goes to whoever started the flush, not to a writer inside it', () => {
  failers['a factory']()
  const trigger = ecosystem.getInstance(atom('trigger', false))
  const callback = jest.fn(() => setCount(1))
  trigger.addDependent({ callback })

  expect(() => trigger.setState(true)).toThrow('a factory')
  expect(callback).toHaveReturnedWith(1)
})

test('an error in a batched flush is thrown by the batch', () => {
  failers['a factory']()
  const write = jest.fn(() => setCount(1))

  expect(() => ecosystem.batch(write)).toThrow('a factory')
  expect(write).toHaveReturnedWith(1)
})

test('a first effect that throws does so from the timer, after the other effects', () => {
  const effect = jest.fn()
  setCount(1)
  failers['an effect']()
  ecosystem.get(atom('other', () => injectEffect(effect, [])))

  expect(() => jest.runAllTimers()).toThrow('an effect')
  expect(effect).toHaveBeenCalledTimes(1)
})

test('a thrown `undefined` is still rethrown', () => {
  ecosystem.getInstance(count).addDependent({
    callback: signal => {
      if (signal === 'Updated') throw undefined
    },
  })
  const write = jest.fn(() => setCount(1))

  expect(write).toThrow()
  expect(write.mock.results).toEqual([{ type: 'throw', value: undefined }])
})

test('dependents of a failed atom go on with its previous state', () => {
  const checked = ion('checked', ({ get }) => failOnOne(get(count)))
  const pair = ecosystem.getInstance(ion('pair', ({ get }) => [get(count), get(checked)]))

  expect(() => setCount(1)).toThrow('unlucky')
  expect(pair.getState()).toEqual([1, 0])

  setCount(2)
  expect(pair.getState()).toEqual([2, 2])
})

test('a dependency that a failing atom never got to read is still brought up to date', () => {
  const seen: number[] = []
  const later = ion('later', ({ get }) => seen.push(get(count)))
  ecosystem.get(ion('failing', ({ get }) => failOnOne(get(count)) + get(later)))

  expect(() => setCount(1)).toThrow('unlucky')

  expect(seen).toEqual([0, 1])
})

test('a cleanup that throws during destruction does not stop the rest of it', () => {
  const cleanup = jest.fn()
  const owner = ion('owner', ({ get }) => {
    injectEffect(() => () => void failOnOne(1), [])
    injectEffect(() => cleanup, [])
    return get(atom('dependency', 0, { ttl: 0 }))
  })
  const instance = ecosystem.getInstance(owner)
  jest.runAllTimers()

  expect(() => instance.destroy()).toThrow('unlucky')

  expect(cleanup).toHaveBeenCalledTimes(1)
  expect(ecosystem.findAll()).toEqual({})
})
