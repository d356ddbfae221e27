import {
  api,
  atom,
  createEcosystem,
  injectInvalidate,
  injectSelf,
  injectWhy,
  ion,
  type Ecosystem,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

test('injectSelf returns the instance that is evaluating', () => {
  const inner = atom('inner', () => ({ self: injectSelf() }))
  const outer = ion('outer', ({ get }) => ({ inner: get(inner).self, self: injectSelf() }))

  expect(ecosystem.get(outer).self).toBe(ecosystem.getInstance(outer))
  expect(ecosystem.get(outer).inner).toBe(ecosystem.getInstance(inner))
})

test('injectWhy is empty at first, and then gives the reasons for the evaluation', () => {
  const count = atom('count', 0)
  const instance = ecosystem.getInstance(ion('why', ({ get }) => (get(count), injectWhy())))
  expect(instance.getState()).toEqual([])

  ecosystem.getInstance(count).setState(1)
  expect(instance.getState()).toMatchObject([{ newState: 1, oldState: 0, sourceId: 'count' }])
})

test('injectInvalidate returns a function that invalidates the instance', () => {
  const template = atom('template', () =>
    api(injectWhy()).setExports({ refresh: injectInvalidate() }),
  )

  ecosystem.getInstance(template).exports.refresh()

  expect(ecosystem.get(template)).toEqual([
    { operation: 'injectInvalidate', sourceType: 'Injector', type: 'cache invalidated' },
  ])
})
