import {
  api,
  atom,
  AtomApi,
  AtomInstance,
  AtomInstanceBase,
  AtomTemplate,
  AtomTemplateBase,
  createEcosystem,
  createStore,
  injectRef,
  ion,
  IonTemplate,
  is,
  Store,
  type AnyAtomTemplate,
  type Ecosystem,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

describe('a template', () => {
  test.each(['', undefined])('cannot have the key %p', key => {
    for (const create of [() => atom(key!, 1), () => ion(key!, () => 1)]) {
      expect(create).toThrow(TypeError)
      expect(create).toThrow('must have a key')
    }
  })

  test('shows its key and config', () => {
    const config = {
      dehydrate: String,
      flags: ['io'],
      hydrate: Number,
      manualHydration: true,
      ttl: 5,
    }

    expect(atom('a', 1, config)).toMatchObject({ key: 'a', ...config })
    expect(ion('b', () => 1, config)).toMatchObject({ key: 'b', ...config })
  })

  test('holds no state, so each ecosystem has its own', () => {
    const count = atom('count', 0)

    ecosystem.getInstance(count).setState(1)

    expect(createEcosystem().get(count)).toBe(0)
  })

  test('shares instances with any other template that has its key', () => {
    jest.spyOn(console, 'warn').mockImplementation(() => {})
    const instance = ecosystem.getInstance(atom('theme', 'dark'))
    const twin = atom('theme', 'light')

    expect(ecosystem.getInstance(twin)).toBe(instance)
    expect(ecosystem.get(ion('reader', ({ get }) => get(twin)))).toBe('dark')
  })

  test.each(['__proto__', 'constructor', 'toString'])('can have the key %p', key => {
    const template = atom(key, { safe: true })
    const reader = ecosystem.getInstance(ion('reader', ({ get }) => get(template).safe))

    ecosystem.getInstance(template).setState({ safe: false })

    expect(reader.getState()).toBe(false)
    expect(Object.keys(ecosystem.findAll(template))).toEqual([key])
    expect(Object.prototype).not.toHaveProperty('safe')
  })

  test('is recognised by its class and by `is`, as are instances and apis', () => {
    const plain = atom('plain', 1)
    const derived = ion('derived', () => 1)

    expect(plain).toBeInstanceOf(AtomTemplate)
    expect(derived).toBeInstanceOf(IonTemplate)
    expect(ecosystem.getInstance(plain)).toBeInstanceOf(AtomInstance)
    expect([plain, derived].map(value => is(value, AtomTemplateBase))).toEqual([true, true])
    expect(is(ecosystem.getInstance(plain), AtomInstanceBase)).toBe(true)
    expect(is(plain, AtomInstanceBase)).toBe(false)
    expect([IonTemplate, AtomInstance, AtomApi].map(Class => Class.$$typeof)).toEqual(
      ['AtomTemplateBase', 'AtomInstanceBase', 'AtomApi'].map(name =>
        Symbol.for(`@@zedux/${name}`),
      ),
    )
  })

  test('can be subclassed to choose the ids that lookups use', () => {
    class CaseInsensitiveTemplate extends AtomTemplate<any> {
      override getInstanceId(_ecosystem: Ecosystem, params?: string[]) {
        return `${this.key}/${params?.[0].toLowerCase()}`
      }
    }
    const user: AnyAtomTemplate = new CaseInsensitiveTemplate('user', (name: string) => name)
    const instance = ecosystem.getInstance(user, ['Ada'])

    expect(instance.id).toBe('user/ada')
    expect(ecosystem.getInstance(user, ['ADA'])).toBe(instance)
    expect(ecosystem.find(user, ['aDa'])).toBe(instance)
    expect(ecosystem.get(ion('reader', ({ get }) => get(user, ['ada'])))).toBe('Ada')
  })
})

describe('an ion', () => {
  const metres = atom('metres', 2000)

  test('gets the getters ahead of its params, and can use injectors', () => {
    const scaled = ion('scaled', ({ get }, factor: number, unit: string) => {
      const evaluations = injectRef(0)
      return `${get(metres) * factor} ${unit}, run ${++evaluations.current}`
    })
    const instance = ecosystem.getInstance(scaled, [100, 'cm'])

    ecosystem.getInstance(metres).setState(3)

    expect(instance.getState()).toBe('300 cm, run 2')
  })

  test('can be set, until its next evaluation', () => {
    const instance = ecosystem.getInstance(ion('km', ({ get }) => get(metres) / 1000))

    instance.setState(7)
    expect([instance.getState(), ecosystem.get(metres)]).toEqual([7, 2000])

    ecosystem.getInstance(metres).setState(3000)
    expect(instance.getState()).toBe(3)
  })

  test('can export a setter that writes back to its source', () => {
    const km = ion('km', ({ get, getInstance }) =>
      api(get(metres) / 1000).setExports({
        setKm: (value: number) => getInstance(metres).setState(value * 1000),
      }),
    )

    ecosystem.getInstance(km).exports.setKm(5)

    expect([ecosystem.get(km), ecosystem.get(metres)]).toEqual([5, 5000])
  })
})

describe('override', () => {
  test('returns a like template, which does nothing until an ecosystem has it', () => {
    const host = atom('host', 'live', { flags: ['io'], ttl: 5 })
    const fake = host.override(() => 'fake')

    expect(fake).toBeInstanceOf(AtomTemplate)
    expect(fake).toMatchObject({ flags: ['io'], key: 'host', ttl: 5 })
    expect(ecosystem.get(host)).toBe('live')

    const instance = createEcosystem({ overrides: [fake] }).getInstance(host)
    expect(instance.getState()).toBe('fake')
    expect(instance.template).toBe(fake)
  })

  test('on an ion takes an ion factory, or keeps the old one', () => {
    const base = atom('base', 10)
    const sum = ion('sum', ({ get }, n: number) => get(base) + n, { ttl: 5 })
    const product = sum.override(({ get }, n) => get(base) * n)
    const copy = sum.override()

    expect(product).toBeInstanceOf(IonTemplate)
    expect(product).toMatchObject({ key: 'sum', ttl: 5 })
    expect(copy).not.toBe(sum)
    expect(createEcosystem({ overrides: [product] }).get(sum, [2])).toBe(20)
    expect(createEcosystem({ overrides: [copy] }).get(sum, [2])).toBe(12)
  })
})

describe.each([
  ['a result', (value: unknown): any => value],
  ["an api's value", (value: unknown): any => api(value)],
])('%s', (_name, wrap) => {
  test('that is plain goes in a store, which every evaluation writes to', () => {
    let next = 1
    const instance = ecosystem.getInstance(atom('ticket', () => wrap(next++)))
    const { store } = instance
    const subscriber = jest.fn()
    store.subscribe(subscriber)

    instance.invalidate()

    expect(store).toBeInstanceOf(Store)
    expect(instance.store).toBe(store)
    expect(subscriber.mock.calls).toEqual([[2, 1, expect.anything()]])
  })

  test('that is a function is the state', () => {
    const handlers = [jest.fn(), jest.fn()]
    let index = 0
    const instance = ecosystem.getInstance(atom('handler', () => wrap(handlers[index++])))
    expect(instance.getState()).toBe(handlers[0])

    instance.invalidate()
    expect(instance.getState()).toBe(handlers[1])
    expect(handlers[1]).not.toHaveBeenCalled()
  })

  test('that is a store becomes the store of the instance', () => {
    const store = createStore(null, 1)
    const template = atom('external', () => wrap(store))
    const reader = ecosystem.getInstance(ion('reader', ({ get }) => get(template)))

    store.setState(2)

    expect(ecosystem.getInstance(template).store).toBe(store)
    expect(reader.getState()).toBe(2)
  })

  test.each([
    ['a store to another', createStore(), createStore(), 'returned a different store'],
    ['a store to a value', createStore(), 1, 'returned a different type'],
    ['a value to a store', 1, createStore(), 'returned a different type'],
  ])('cannot change from %s', (_change, first, second, message) => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const isSecond = atom('isSecond', false)
    const instance = ecosystem.getInstance(
      ion('fickle', ({ get }) => wrap(get(isSecond) ? second : first)),
    )

    expect(() => ecosystem.getInstance(isSecond).setState(true)).toThrow(message)
    expect(() => instance.invalidate()).toThrow(message)
  })
})

test('a factory is called with the params', () => {
  const range = atom('range', (from: number, to: number) => `${from} to ${to}`)

  expect(ecosystem.get(range, [1, 5])).toBe('1 to 5')
})

test('a store can stand in place of a factory', () => {
  const store = createStore(null, 1)

  expect(ecosystem.getInstance(atom('external', store)).store).toBe(store)
})

test('a bare promise is a plain value', async () => {
  const promise = Promise.resolve(1)
  const instance = ecosystem.getInstance(atom('bare', () => promise))

  await promise

  expect(instance.getState()).toBe(promise)
  expect(instance.promise).toBeUndefined()
})
