import { atom, createEcosystem, createStore, injectStore, ion } from 'ionium'
import type { AtomGetters, Ecosystem } from 'ionium'

const countAtom = atom('count', 1)
const doubleAtom = ion('double', ({ get }) => get(countAtom) * 2)
const asList = {
  dehydrate: (tags: Set<string>) => [...tags],
  hydrate: (tags: unknown) => new Set(tags as string[]),
}
const tagsAtom = atom('tags', new Set(['new']), asList)

let ecosystem: Ecosystem
const waitingIds = () => Object.keys(ecosystem.hydration ?? {})

beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

describe('dehydrate', () => {
  test('gives a plain object of instance states, without selectors', () => {
    ecosystem.selectors.getCache(({ get }) => get(doubleAtom))

    expect(ecosystem.dehydrate()).toStrictEqual({ count: 1, double: 2 })
  })

  test('passes states through their template, unless transform is off', () => {
    const tags = ecosystem.get(tagsAtom)

    expect(ecosystem.dehydrate()).toEqual({ tags: ['new'] })
    expect(ecosystem.dehydrate({ transform: false }).tags).toBe(tags)
  })

  const userAtom = atom('user', (id: number) => id, { flags: ['shared'] })
  const [ann, bob] = ['user-[1]', 'user-[2]']

  test.each([
    ['include takes templates, by key', { include: [atom('user', 0)] }, [ann, bob]],
    ['include takes text, in any case', { include: ['USERt', '[2'] }, [bob, 'userToken']],
    ['includeFlags match any flag', { includeFlags: ['secret', 'other'] }, ['userToken']],
    [
      'either list includes',
      { include: ['cou'], includeFlags: ['secret'] },
      ['count', 'userToken'],
    ],
    ['an empty include list matches nothing', { include: [] }, []],
    ['exclude takes templates and text', { exclude: [userAtom, 'COU'] }, ['userToken']],
    ['excludeFlags match any flag', { excludeFlags: ['secret', 'other'] }, ['count', ann, bob]],
    ['exclude wins', { exclude: ['[1]'], includeFlags: ['shared'] }, [bob, 'userToken']],
    ['excludeFlags win', { excludeFlags: ['secret'], include: ['user'] }, [ann, bob]],
  ])('%s', (_, options, ids) => {
    ecosystem.get(countAtom)
    ecosystem.get(userAtom, [1])
    ecosystem.get(userAtom, [2])
    ecosystem.get(atom('userToken', 'abc', { flags: ['shared', 'secret'] }))

    expect(Object.keys(ecosystem.dehydrate(options)).sort()).toEqual(ids)
  })
})

describe('hydrate', () => {
  test.each([[null], ['{}'], [[]], [new Map()]])('refuses %p as a snapshot', snapshot => {
    expect(() => ecosystem.hydrate(snapshot as any)).toThrow(TypeError)
    expect(() => ecosystem.hydrate(snapshot as any)).toThrow('plain object')
  })

  test('merges entries, which wait until they are used once', () => {
    const snapshot = { count: 5, tags: ['old'] }
    ecosystem.hydrate(snapshot)
    ecosystem.hydrate({ tags: ['sale'] })
    expect(ecosystem.hydration).toEqual({ count: 5, tags: ['sale'] })

    expect(ecosystem.get(countAtom)).toBe(5)
    expect(waitingIds()).toEqual(['tags'])

    ecosystem.getInstance(countAtom).destroy()
    expect(ecosystem.get(countAtom)).toBe(1)
    expect(snapshot).toEqual({ count: 5, tags: ['old'] })
  })

  test('sets existing instances at once, through their template, manual ones too', () => {
    const tags = ecosystem.getInstance(atom('tags', new Set([]), asList))
    const manual = ecosystem.getInstance(atom('manual', 0, { manualHydration: true }))
    const double = ecosystem.getInstance(doubleAtom)
    ecosystem.hydrate({ count: 4, manual: 9, tags: ['sale'] })

    expect([tags, manual, double].map(node => node.getState())).toEqual([new Set(['sale']), 9, 8])
    expect(waitingIds()).toEqual([])
  })

  test('without retroactive, leaves existing instances alone and waits for the next', () => {
    const count = ecosystem.getInstance(countAtom)
    ecosystem.hydrate({ count: 4 }, { retroactive: false })
    count.invalidate()
    expect(count.getState()).toBe(1)

    count.destroy()
    expect(ecosystem.get(countAtom)).toBe(4)
  })

  test('is one batch', () => {
    const unitAtom = atom('unit', 'kg')
    const seen: string[] = []
    ecosystem.get(ion('label', ({ get }) => seen.push(get(countAtom) + get(unitAtom))))
    ecosystem.hydrate({ count: 2, unit: 'lb' })

    expect(seen).toEqual(['1kg', '2lb'])
  })

  test('takes undefined as no entry', () => {
    ecosystem.get(countAtom)
    ecosystem.hydrate({ count: undefined, tags: undefined })

    expect([ecosystem.get(countAtom), ecosystem.get(tagsAtom)]).toEqual([1, new Set(['new'])])
  })

  test('takes null as a value, for existing atoms, new atoms and injectors', () => {
    const draftAtom = atom('draft', () => injectStore('', { hydrate: true }), {
      manualHydration: true,
    })
    ecosystem.get(countAtom)
    ecosystem.hydrate({ count: null, draft: null, user: null })
    ecosystem.get(draftAtom)
    ecosystem.get(atom('user', 'guest'))

    expect(ecosystem.dehydrate()).toEqual({ count: null, draft: null, user: null })
  })

  test('carries ids that are also names on Object.prototype', () => {
    const text = '{"__proto__":{"admin":true}}'
    ecosystem.hydrate(JSON.parse(text))

    expect(ecosystem.get(atom('__proto__', {}))).toEqual({ admin: true })
    expect(JSON.stringify(ecosystem.dehydrate())).toBe(text)
    expect(ecosystem.get(atom('constructor', 'own'))).toBe('own')
  })
})

describe('a new instance', () => {
  test('evaluates normally, and is hydrated before its first reader sees it', () => {
    const factory = jest.fn((_owner: string) => new Set(['new']))
    const ownedAtom = atom('owned', factory, asList)
    const read = jest.fn(({ get }: AtomGetters) => get(ownedAtom, ['ann']))
    ecosystem.hydrate({ 'owned-["ann"]': ['sale'] })

    expect(ecosystem.get(ion('reader', read))).toEqual(new Set(['sale']))
    expect([factory.mock.calls.length, read.mock.calls.length]).toEqual([1, 1])
    expect(ecosystem.get(ownedAtom, ['bob'])).toEqual(new Set(['new']))
  })

  test('with manualHydration keeps its own state, and uses the entry up', () => {
    ecosystem.hydrate({ manual: 9 })

    expect(ecosystem.get(atom('manual', 0, { manualHydration: true }))).toBe(0)
    expect(waitingIds()).toEqual([])
  })

  test('gives the value to every injector that asks for it', () => {
    const formAtom = atom(
      'form',
      () => [
        injectStore('a', { hydrate: true }).getState(),
        injectStore((saved?: string) => createStore(null, `${saved}!`), {
          hydrate: true,
        }).getState(),
        injectStore('c').getState(),
      ],
      { manualHydration: true },
    )
    ecosystem.hydrate({ form: 'saved' })

    expect(ecosystem.get(formAtom)).toEqual(['saved', 'saved!', 'c'])
  })

  test('transforms the value for injectors too', () => {
    const factory = () => injectStore(new Set<string>(), { hydrate: true })
    ecosystem.hydrate({ tags: ['sale'] })

    expect(ecosystem.get(atom('tags', factory, { ...asList, manualHydration: true }))).toEqual(
      new Set(['sale']),
    )
  })
})

describe('a waiting entry for derived state', () => {
  const labelAtom = ion('label', ({ select }) => `${select(({ get }) => get(doubleAtom))} items`)

  test('is shown until a dependency changes', () => {
    ecosystem.hydrate({ count: 3, double: 60, label: 'from the server' })
    expect(ecosystem.get(labelAtom)).toBe('from the server')

    ecosystem.getInstance(countAtom).setState(4)
    expect(ecosystem.get(labelAtom)).toBe('8 items')
  })

  test('outlives earlier writes, unrelated writes and the writes of its own snapshot', () => {
    ecosystem.getInstance(doubleAtom)
    ecosystem.getInstance(countAtom).setState(2)
    ecosystem.hydrate({ count: 3, label: 'from the server' })
    ecosystem.getInstance(tagsAtom).setState(new Set())

    expect(ecosystem.get(labelAtom)).toBe('from the server')
  })

  test.each([
    ['a direct dependency', doubleAtom, 8],
    ['an indirect dependency', labelAtom, '8 items'],
  ])('is dropped once %s has been written', (_, template, computed) => {
    ecosystem.hydrate({ count: 3, [template.key]: 'from the server' })
    ecosystem.getInstance(countAtom).setState(4)

    expect(ecosystem.get(template as typeof labelAtom)).toBe(computed)
    expect(waitingIds()).toEqual([])
  })

  test('is judged by the call that brought it, not by a later one', () => {
    ecosystem.hydrate({ double: 60 })
    ecosystem.getInstance(countAtom).setState(4)
    ecosystem.hydrate({ label: 'from the server' })

    expect([ecosystem.get(doubleAtom), ecosystem.get(labelAtom)]).toEqual([8, 'from the server'])
  })
})
