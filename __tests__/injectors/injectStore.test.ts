import {
  actionFactory,
  api,
  atom,
  createEcosystem,
  createReducer,
  createStore,
  injectAtomInstance,
  injectEffect,
  injectMemo,
  injectSelf,
  injectStore,
  ion,
  Store,
  type Ecosystem,
} from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

test('the store is the same for life, and starts with the first initial state', () => {
  let initialState = 1
  const factory = jest.fn(() => ({ empty: injectStore(), store: injectStore(initialState++) }))
  const instance = ecosystem.getInstance(atom('owner', factory))
  const { empty, store } = instance.getState()

  instance.invalidate()

  expect(instance.getState().store).toBe(store)
  expect([store.getState(), empty.getState()]).toEqual([1, undefined])
})

test('a function is called once, to make the store', () => {
  const add = actionFactory<number>('add')
  const create = jest.fn(() => createStore(createReducer(0).reduce(add, (sum, n) => sum + n)))
  const instance = ecosystem.getInstance(atom('sum', () => injectStore(create)))

  instance.dispatch(add(2))

  expect(instance.getState()).toBe(2)
  expect(create).toHaveBeenCalledTimes(1)
})

test('a change re-evaluates the atom, even if it does not return the store', () => {
  const label = atom('label', () => {
    const store = injectStore(1)
    return api(`${store.getState()} items`).setExports({ store })
  })
  const instance = ecosystem.getInstance(label)

  instance.exports.store.setState(2)

  expect(instance.getState()).toBe('2 items')
  expect(instance.prevReasons).toMatchObject([{ operation: 'injectStore', sourceType: 'Injector' }])
})

test('without subscribe, a change in the returned store reaches only the dependents', () => {
  const factory = jest.fn(() => injectStore(1, { subscribe: false }))
  const owner = atom('owner', factory)
  const reader = ecosystem.getInstance(ion('reader', ({ get }) => get(owner)))

  ecosystem.getInstance(owner).setState(2)

  expect(reader.getState()).toBe(2)
  expect(factory).toHaveBeenCalledTimes(1)
})

test('subscribe can differ from one evaluation to the next', () => {
  const isLive = atom('isLive', false)
  const store = createStore(null, 0)
  const reader = ion('reader', ({ get }) =>
    injectStore(() => store, { subscribe: get(isLive) }).getState(),
  )
  const instance = ecosystem.getInstance(reader)

  const states = [false, true, false].map((value, index) => {
    ecosystem.getInstance(isLive).setState(value)
    store.setState(index + 1)
    return instance.getState()
  })

  expect(states).toEqual([0, 2, 2])
})

test('one write to a store that several atoms inject is seen by all of them at once', () => {
  const store = createStore(null, 0)
  const reader = atom('reader', (_id: number) => injectStore(() => store).getState())
  const seen: number[][] = []
  ecosystem.get(ion('both', ({ get }) => seen.push([get(reader, [1]), get(reader, [2])])))

  store.setState(1)

  expect(seen).toEqual([
    [0, 0],
    [1, 1],
  ])
})

describe('with hydrate', () => {
  const createDraft = (hydrate: boolean) =>
    atom(
      'draft',
      () => [
        injectStore('empty', { hydrate }).getState(),
        injectStore((saved?: string) => createStore(null, `made from ${saved}`), {
          hydrate,
        }).getState(),
      ],
      { manualHydration: true },
    )

  test.each([
    [
      'replaces the initial state, or is passed to the function',
      true,
      { draft: 'saved' },
      ['saved', 'made from saved'],
    ],
    ['may be missing', true, {}, ['empty', 'made from undefined']],
    [
      'is unused when the option is off',
      false,
      { draft: 'saved' },
      ['empty', 'made from undefined'],
    ],
  ])('the hydration %s', (_name, hydrate, snapshot, expected) => {
    ecosystem.hydrate(snapshot)

    expect(ecosystem.get(createDraft(hydrate))).toEqual(expected)
  })

  test("the hydration goes through the template's hydrate first", () => {
    ecosystem.hydrate({ tags: ['a'] })
    const tags = atom('tags', () => injectStore(new Set<string>(), { hydrate: true }), {
      hydrate: list => new Set(list as string[]),
      manualHydration: true,
    })

    expect(ecosystem.get(tags)).toEqual(new Set(['a']))
  })
})

describe('composition', () => {
  test('injected stores make up a parent, and a write to either end evaluates the atom once', () => {
    const factory = jest.fn(() => {
      const [name, age] = [injectStore('Ada'), injectStore(36)]
      return api(injectStore(() => createStore({ age, name }))).setExports({ age })
    })
    const instance = ecosystem.getInstance(atom('person', factory))

    instance.exports.age.setState(37)
    instance.setStateDeep({ name: 'Grace' })

    expect(instance.getState()).toEqual({ age: 37, name: 'Grace' })
    expect(factory).toHaveBeenCalledTimes(3)
  })

  test("calling use on every evaluation keeps up with another atom's store", () => {
    const theme = atom('theme', 'light')
    const settings = atom('settings', () => {
      const store = injectStore<{ theme: string }>()
      store.use({ theme: injectAtomInstance(theme).store })
      return store
    })
    const reader = ecosystem.getInstance(ion('reader', ({ get }) => get(settings).theme))

    ecosystem.getInstance(theme).setState('dark')
    expect(reader.getState()).toBe('dark')

    ecosystem.batch(() => ecosystem.getInstance(theme).destroy(true))
    expect(reader.getState()).toBe('light')

    ecosystem.getInstance(theme).setState('sepia')
    expect(reader.getState()).toBe('sepia')
  })
})

test('an app can write its own store injector, around a subclass that overrides setStateDeep', () => {
  class TrimmingStore extends Store<{ name: string }> {
    override setStateDeep(settable: any, meta?: unknown) {
      return super.setStateDeep({ name: settable.name.trim() }, meta)
    }
  }
  function injectTrimmingStore() {
    const self = injectSelf()
    const store = injectMemo(() => new TrimmingStore(null, { name: '' }), [])
    injectEffect(() => store.subscribe(() => self.invalidate()).unsubscribe, [], {
      synchronous: true,
    })
    return store
  }
  const factory = jest.fn(injectTrimmingStore)
  const instance = ecosystem.getInstance(atom('form', factory))

  instance.setStateDeep({ name: ' Ada ' })

  expect(instance.getState()).toEqual({ name: 'Ada' })
  expect(factory).toHaveBeenCalledTimes(2)
})
