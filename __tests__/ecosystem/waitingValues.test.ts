import {
  api,
  atom,
  createEcosystem,
  injectEffect,
  injectStore,
  ion,
  wipe,
  type Ecosystem,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => void (ecosystem = createEcosystem()))
afterEach(wipe)

describe('of two ions with one source upstream', () => {
  const source = atom('source', 1)
  const middle = ion('middle', ({ get }) => get(source))
  const [early, late] = ['early', 'late'].map(key => ion(key, ({ get }) => get(middle)))

  test('the one created after a write to it drops its value, though the other took its own', () => {
    ecosystem.hydrate({ early: 10, late: 20 })
    ecosystem.getInstance(atom('unrelated', 0)).setState(1)
    expect(ecosystem.get(early)).toBe(10)

    ecosystem.getInstance(source).setState(2)
    expect(ecosystem.get(late)).toBe(2)
  })

  test('the one whose value is older than the write drops it, though the newer one was taken', () => {
    ecosystem.hydrate({ late: 20 })
    ecosystem.getInstance(source).setState(2)
    ecosystem.hydrate({ early: 10 })
    ecosystem.getInstance(atom('unrelated', 0)).setState(1)

    expect([ecosystem.get(early), ecosystem.get(late)]).toEqual([10, 2])
  })
})

test('a hydrated loading state replaces no query, but is plain data to any other atom', () => {
  const loading = { data: 'stale', isLoading: true, status: 'loading' }
  const query = atom('query', () => api(new Promise<string>(() => {})))
  ecosystem.hydrate({ plain: loading, query: loading })

  expect(ecosystem.get(query).data).toBeUndefined()
  expect(ecosystem.get(atom('plain', {}))).toBe(loading)
})

test('a function is hydrated as a value, into an atom that has a store too', () => {
  const format = jest.fn()
  const instance = ecosystem.getInstance(atom('format', () => injectStore<unknown>(null)))

  ecosystem.hydrate({ format })
  expect([instance.getState(), format.mock.calls]).toEqual([format, []])
})

test('creating a hydrated instance flushes no effect', () => {
  const effect = jest.fn()
  ecosystem.hydrate({ count: 2 })
  const count = atom('count', () => (injectEffect(effect, []), 1))

  expect([ecosystem.get(count), effect.mock.calls]).toEqual([2, []])
})

test('a factory may hydrate its own atom', () => {
  const count = atom('count', () => (ecosystem.hydrate({ count: 2 }), 1))
  expect(ecosystem.hydration).toBeUndefined()
  expect(ecosystem.get(count)).toBe(2)
})
