import { atom, createEcosystem, ion, type Ecosystem } from 'ionium'

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const item = atom('k', (...params: unknown[]) => params)
const idOf = (...params: unknown[]) => ecosystem.getInstance(item, params).id

class Point {
  y = 2
  x = 1
}

describe('an id', () => {
  test('is the key when there are no params', () => {
    expect([item.getInstanceId(ecosystem), idOf()]).toEqual(['k', 'k'])
    expect(ecosystem.getInstance(item).params).toEqual([])
  })

  test.each<[string, unknown[], string]>([
    ['primitives', [1.5, 'a', true, null], '[1.5,"a",true,null]'],
    ['escapes', ['"\\\n\ud800é'], String.raw`["\"\\\n\ud800é"]`],
    ['large numbers', [1e21], '[1e+21]'],
    ['negative zero', [-0, { a: -0 }], '[0,{"a":0}]'],
    [
      'keys, sorted at every depth',
      [{ b: [{ d: 1, c: 2 }], a: 0, B: 0 }],
      '[{"B":0,"a":0,"b":[{"c":2,"d":1}]}]',
    ],
    ['integer-like keys, first', [{ a: 0, 10: 0, '-1': 0, 2: 0 }], '[{"2":0,"10":0,"-1":0,"a":0}]'],
    ['a date', [new Date(0)], '["1970-01-01T00:00:00.000Z"]'],
    ['the result of toJSON', [{ toJSON: () => ({ b: 1, a: 2 }) }], '[{"a":2,"b":1}]'],
    ['a class instance, unsorted', [new Point()], '[{"y":2,"x":1}]'],
    [
      'an object with no prototype',
      [Object.assign(Object.create(null), { b: 1, a: 2 })],
      '[{"b":1,"a":2}]',
    ],
    ['boxed primitives', [Object(1), Object('a')], '[1,"a"]'],
    [
      'only the properties that JSON keeps',
      [{ a: undefined, b() {}, c: Symbol(), d: 1 }],
      '[{"d":1}]',
    ],
    ['functions and symbols in arrays as null', [() => {}, [Symbol()]], '[null,[null]]'],
  ])('spells out %s', (_name, params, hash) => {
    expect(item.getInstanceId(ecosystem, params)).toBe(`k-${hash}`)
    expect(idOf(...params)).toBe(`k-${hash}`)
  })

  test('spells out an atom instance as its id, at any depth', () => {
    const other = ecosystem.getInstance(
      atom('other', (n: number) => n),
      [1],
    )

    expect(idOf(other, { other })).toBe('k-["other-[1]",{"other":"other-[1]"}]')
  })

  test('treats a __proto__ key as data', () => {
    expect(idOf(JSON.parse('{"__proto__":{"a":1}}'))).toBe('k-[{"__proto__":{"a":1}}]')
  })

  test('can hold the same object twice', () => {
    const shared = { a: 1 }

    expect(idOf(shared, [shared])).toBe('k-[{"a":1},[{"a":1}]]')
  })
})

describe('params', () => {
  test.each<[unknown, unknown]>([
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    [0, -0],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [null, () => {}],
  ])('%p and %p have one id, so they find one instance', (first, second) => {
    jest.spyOn(console, 'warn').mockImplementation(() => {})
    const instance = ecosystem.getInstance(item, [first])

    expect(ecosystem.getInstance(item, [second])).toBe(instance)
    expect(ecosystem.get(ion('reader', ({ get }) => get(item, [second])))).toBe(instance.getState())

    instance.destroy(true)
    expect(ecosystem.getInstance(item, [second]).status).not.toBe('Destroyed')
  })

  test('of different types or lengths find different instances', () => {
    const lists = [[], [1], ['1'], [[1]], [1, 1], ['1,1'], [true], ['true'], ['__proto__']]

    expect(lists.map(params => ecosystem.get(item, params))).toEqual(lists)
  })

  test('are kept as the very array that created the instance', () => {
    const params = [1]
    ecosystem.getInstance(item, params)

    expect(ecosystem.getInstance(item, [1]).params).toBe(params)
  })

  test('are hashed afresh when an object has been changed', () => {
    const filter = { page: 1 }
    const params = [filter]
    const reader = ecosystem.getInstance(
      ion('reader', ({ getInstance, get }) => {
        get(item, params)
        return getInstance(item, params).id
      }),
    )

    filter.page = 2
    reader.invalidate()

    expect(reader.getState()).toBe('k-[{"page":2}]')
  })

  test.each<[string, () => unknown]>([
    ['an object', () => ({})],
    ['an array', () => []],
    ['a class instance', () => new Point()],
    ['a map', () => new Map()],
  ])('that are circular through %s throw a TypeError', (_name, create) => {
    const value: any = create()
    if (value instanceof Map) value.set('self', value)
    else value[0] = value

    expect(() => idOf(value)).toThrow(expect.objectContaining({ name: 'TypeError' }))
    expect(idOf({ a: 1 })).toBe('k-[{"a":1}]')
  })
})

describe('data that JSON would conflate or refuse', () => {
  const createValues = () => [
    ...[undefined, NaN, Infinity, -Infinity, 1n, 2n, /a/, /a/g, /b/],
    ...[new Map(), new Map([[1, 2]]), new Map([[1, 3]]), new Map([['1', 2]])],
    ...[new Set(), new Set([1]), new Set([[1, 2]]), new Set([{ a: NaN }])],
  ]

  test.each<[string, (value: unknown) => unknown]>([
    ['as a param', value => value],
    ['deep in a param', value => ({ list: [value] })],
  ])('gets its own id %s, which is not JSON', (_name, wrap) => {
    const ids = createValues().map(value => idOf(wrap(value)))

    expect(new Set(ids).size).toBe(ids.length)
    for (const id of ids) expect(() => JSON.parse(id.slice('k-'.length))).toThrow()
  })

  test('gets the same id for the same content, in any ecosystem', () => {
    const other = createEcosystem()

    expect(createValues().map(value => item.getInstanceId(other, [value]))).toEqual(
      createValues().map(value => idOf(value)),
    )
  })
})

describe('with complexParams', () => {
  beforeEach(() => {
    ecosystem.destroy()
    ecosystem = createEcosystem({ complexParams: true })
  })

  test.each<[string, () => unknown]>([
    ['onSave', () => function onSave() {}],
    ['anonFn', () => () => {}],
    ['Point', () => new Point()],
    ['Map', () => new Map()],
    ['UnknownClass', () => new (class {})()],
  ])('%s is hashed by reference', (name, create) => {
    const value = create()

    expect(idOf(value)).toMatch(RegExp(`^k-\\["${name}-[^"]+"\\]$`))
    expect(idOf({ value })).toBe(`k-[{"value":${idOf(value).slice('k-['.length, -1)}}]`)
    expect(idOf(create())).not.toBe(idOf(value))
  })

  test('plain objects, arrays and atom instances hash as usual', () => {
    expect(idOf({ b: [[]], a: {} }, ecosystem.getInstance(item))).toBe('k-[{"a":{},"b":[[]]},"k"]')
  })

  test('primitives and dates hash as usual', () => {
    const params = [1, 'a', true, null, undefined, NaN, 1n, new Date(0), { at: new Date(0) }]

    expect(idOf(...params)).toBe(item.getInstanceId(createEcosystem(), params))
  })
})

test('an ecosystem gets a unique id by default', () => {
  expect(ecosystem.id).toMatch(/^es-./)
  expect(createEcosystem().id).not.toBe(ecosystem.id)
})

test('params with equal fields are told apart by a toJSON that is not enumerable', () => {
  const ref = (kind: string) => Object.defineProperty({ id: 1 }, 'toJSON', { value: () => kind })

  expect([{ id: 1 }, ref('user'), ref('post')].map(param => idOf(param))).toEqual([
    'k-[{"id":1}]',
    'k-["user"]',
    'k-["post"]',
  ])
})
