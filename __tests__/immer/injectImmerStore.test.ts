import { atom, createEcosystem, ion, type Ecosystem } from 'ionium'
import { ImmerStore, injectImmerStore } from 'ionium/immer'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

test('the store is one ImmerStore for life, whose changes re-evaluate the atom', () => {
  const factory = jest.fn(() => injectImmerStore({ items: ['tea'] }))
  const cart = atom('cart', factory)
  const size = ecosystem.getInstance(ion('size', ({ get }) => get(cart).items.length))
  const instance = ecosystem.getInstance(cart)

  instance.store.produce(draft => void draft.items.push('milk'))

  expect(instance.store).toBeInstanceOf(ImmerStore)
  expect(factory.mock.results[1].value).toBe(instance.store)
  expect(size.getState()).toBe(2)
  expect(instance.prevReasons).toMatchObject([
    { operation: 'injectImmerStore', sourceType: 'Injector' },
  ])
})

test.each([
  ['a recipe that changes nothing', true, 0],
  ['a change without subscribe', false, 1],
])('%s does not re-evaluate the atom', (_name, subscribe, count) => {
  const factory = jest.fn(() => injectImmerStore({ count: 0 }, { subscribe }))
  const instance = ecosystem.getInstance(atom('counter', factory))

  instance.store.produce(draft => void (draft.count = count))

  expect(instance.getState()).toEqual({ count })
  expect(factory).toHaveBeenCalledTimes(1)
})

test('a function is the initial state, not a factory', () => {
  const handler = jest.fn()

  expect(ecosystem.get(atom('handler', () => injectImmerStore(handler)))).toBe(handler)
  expect(handler).not.toHaveBeenCalled()
})

test.each([
  [true, { draft: 'saved' }, 'saved'],
  [true, { draft: null }, null],
  [true, {}, 'empty'],
  [false, { draft: 'saved' }, 'empty'],
])(
  'with hydrate: %p and the snapshot %p, the state starts as %p',
  (hydrate, snapshot, expected) => {
    ecosystem.hydrate(snapshot)
    const draft = atom('draft', () => injectImmerStore('empty', { hydrate }), {
      manualHydration: true,
    })

    expect(ecosystem.get(draft)).toBe(expected)
  },
)

test('it throws outside a factory', () => {
  expect(() => injectImmerStore({})).toThrow('Injectors can only be used in atom state factories')
})
