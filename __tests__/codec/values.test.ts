import { runInNewContext } from 'node:vm'
import { deserialize, serialize, type CustomTypes } from 'ionium/ssr'

const travel = (state: unknown, types?: CustomTypes) =>
  deserialize(serialize({ state }, { types }), { types }).state

class Money {
  constructor(public cents: any) {}
}

const money = {
  is: (value: object) => value instanceof Money,
  encode: ({ cents }: Money) => cents,
  decode: (cents: unknown) => new Money(cents),
}

describe('built-in types', () => {
  test.each<[string, unknown]>([
    ['a Date', new Date('2030-01-02T03:04:05.678Z')],
    ['a Map with object keys', new Map([[{ id: 1 }, new Set([1])]])],
    ['a Set', new Set(['a', 1, null])],
    ['a BigInt', -(2n ** 80n)],
    ['a RegExp', /<\/script>\d+/giu],
    ['typed arrays', [new Uint8Array([0, 255]), new Float64Array([0.1]), new BigInt64Array([1n])]],
    ['undefined', { a: undefined, b: [undefined] }],
    ['the numbers that JSON lacks', [NaN, Infinity, -Infinity, -0]],
    ['a sparse array', Object.assign([], { 5000: 'far' })],
    ['an object with no prototype', Object.assign(Object.create(null), { a: 1 })],
    ['half of a surrogate pair', '\ud83d'],
  ])('%s survives', (_, value) => {
    expect(travel(value)).toStrictEqual(value)
  })

  test('an object that two atoms share is still shared', () => {
    const user = { name: 'Ines' }
    const { author, readers } = deserialize(serialize({ author: user, readers: [user] }))
    expect(readers[0]).toBe(author)
  })

  test('a cycle survives', () => {
    const tree = { children: new Set<unknown>() }
    tree.children.add({ parent: tree })
    const copy = travel(tree)
    expect([...copy.children][0].parent).toBe(copy)
  })

  test('a view takes only its own bytes, and not the rest of its buffer', () => {
    const copy = travel(new Uint16Array([1, 2, 3, 4]).subarray(1, 3))
    expect([...new Uint16Array(copy.buffer)]).toEqual([2, 3])
  })
})

describe('keys', () => {
  test.each(['__proto__', '~__proto__', '~~__proto__', 'constructor', 'toString', 'then', ''])(
    '"%s" is data, as an id and inside a state',
    key => {
      const copy = deserialize(serialize({ [key]: { [key]: { isAdmin: true } } }))

      expect(Object.entries(copy)).toEqual([[key, expect.anything()]])
      expect(Object.entries(copy[key])).toEqual([[key, { isAdmin: true }]])
      expect(Object.getPrototypeOf(copy)).toBe(Object.prototype)
      expect(Object.getPrototypeOf(copy[key])).toBe(Object.prototype)
    },
  )

  test('a cycle through __proto__ survives', () => {
    const node = JSON.parse('{"__proto__":null}')
    node['__proto__'] = node
    const copy = travel(node)
    expect(Object.values(copy)[0]).toBe(copy)
  })
})

describe('errors', () => {
  test('only the name and the message travel', () => {
    const error = Object.assign(new TypeError('No such fare', { cause: 'secret' }), {
      sql: 'secret',
    })
    const text = serialize({ error })
    const copy = deserialize(text).error

    expect(text).toBe(
      '{"snapshot":1,"states":[{"error":1},["Error",2],[3,4],"TypeError","No such fare"]}',
    )
    expect(copy).toBeInstanceOf(Error)
    expect(String(copy)).toBe('TypeError: No such fare')
    expect(Object.keys(copy)).toEqual([])
  })

  test('one from another realm travels too', () => {
    expect(String(travel(runInNewContext('new RangeError("far")')))).toBe('RangeError: far')
  })
})

describe('custom types', () => {
  test.each([250, 0, null, undefined, new Map([[1n, new Money(1)]])])(
    'a class travels as its data, %p',
    cents => {
      expect(travel([new Money(cents)], { Money: money })).toStrictEqual([new Money(cents)])
    },
  )

  test.each(['Date', 'Error', '__proto__', '"</script>'])('a type may be called %s', name => {
    const state = [new Money(1), new Date(0), new Error('kept')]
    expect(serialize({ state }, { types: { [name]: money } })).not.toContain('<')
    expect(travel(state, { [name]: money })).toStrictEqual(state)
  })

  test('a type for a subclass of Error keeps more of it', () => {
    class HttpError extends Error {
      status = 0
    }
    const type = {
      is: (value: object) => value instanceof HttpError,
      encode: ({ status }: HttpError) => status,
      decode: (status: number) => Object.assign(new HttpError(), { status }),
    }
    expect(travel(type.decode(404), { HttpError: type }).status).toBe(404)
  })

  test('reading without the type names it', () => {
    const text = serialize({ price: new Money(1) }, { types: { Money: money } })
    expect(() => deserialize(text)).toThrow(/snapshot.*custom type "Money".*`types`/)
  })

  test('one that contains itself is refused when it is written', () => {
    const price = new Money(0)
    price.cents = [price]
    expect(() => travel(price, { Money: money })).toThrow(/atom "state".*contains itself/)
  })
})

describe('a value that cannot travel', () => {
  test.each<[unknown, string]>([
    [{ items: [{ onClick() {} }] }, 'state.items[0].onClick is a function'],
    [new Map([['eur', new Money(1)]]), 'state.get("eur") is an instance of Money'],
    [{ 'a b': Symbol() }, 'state["a b"] is a symbol'],
    [{ ['__proto__']: Promise.resolve() }, 'state["__proto__"] is a promise'],
    [{ [Symbol()]: 1 }, 'the state is an object with symbol keys'],
  ])('is named by its atom and path: %#', (state, place) => {
    expect(() => serialize({ fine: 1, 'cart-["a.b"]': state })).toThrow(
      `Cannot serialize atom "cart-["a.b"]": ${place}. Leave it out, or convert it with \`types\`.`,
    )
  })

  test('a getter that throws is blamed on its atom', () => {
    const cart = {
      get total() {
        throw new Error('No rates')
      },
    }
    expect(() => serialize({ cart })).toThrow('Cannot serialize atom "cart": No rates')
  })
})
