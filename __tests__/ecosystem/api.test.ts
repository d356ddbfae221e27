import { api, atom, AtomApi, createEcosystem, createStore } from 'ionium'

describe('an api', () => {
  test('holds a value, which is also its store if it is one', () => {
    const store = createStore()

    expect(api(1)).toBeInstanceOf(AtomApi)
    expect([api(1).value, api(1).store]).toEqual([1, undefined])
    expect(api(store).value).toBe(store)
    expect(api(store).store).toBe(store)
  })

  test('starts with nothing set', () => {
    const { exports, promise, ttl, value } = api()

    expect([exports, promise, ttl, value]).toEqual([undefined, undefined, undefined, undefined])
  })

  test('is changed in place by its chainable methods', () => {
    const promise = Promise.resolve()
    const original = api(1)

    const chained = original.setExports({ a: 1 }).addExports({ b: 2 }).setPromise(promise).setTtl(5)

    expect(chained).toBe(original)
    expect(original).toMatchObject({ exports: { a: 1, b: 2 }, ttl: 5 })
    expect(original.promise).toBe(promise)
    expect(original.setPromise().promise).toBeUndefined()
  })

  test('replaces exports with setExports, and merges one level with addExports', () => {
    expect(api().setExports({ a: 1 }).setExports({ b: 2 }).exports).toEqual({ b: 2 })
    expect(
      api()
        .addExports({ kept: 1, nested: { a: 1 } })
        .addExports({ nested: { b: 2 } }).exports,
    ).toEqual({ kept: 1, nested: { b: 2 } })
  })

  test('made from another api is a shallow copy', () => {
    const original = api(createStore()).setExports({ a: 1 }).setPromise(Promise.resolve()).setTtl(5)

    const copy = api(original)
    for (const field of ['exports', 'promise', 'store', 'ttl', 'value'] as const) {
      expect(copy[field]).toBe(original[field])
    }

    copy.setTtl(9).addExports({ b: 2 })
    expect([original.ttl, original.exports]).toEqual([5, { a: 1 }])
  })
})

describe('an instance', () => {
  test('has no api, exports or promise unless its factory returns an api', () => {
    const instance = createEcosystem().getInstance(atom('plain', () => 1))

    expect([instance.api, instance.exports, instance.promise]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  })

  test('keeps its first exports, and takes the promise and ttl of its latest api', () => {
    const apis = [-1, 0].map(ttl =>
      api(ttl).setExports({ ttl }).setPromise(Promise.resolve()).setTtl(ttl),
    )
    let index = 0
    const instance = createEcosystem().getInstance(atom('versioned', () => apis[index++]))

    instance.invalidate()

    expect(instance.api).toBe(apis[1])
    expect(instance.exports).toBe(apis[0].exports)
    expect(instance.promise).toBe(apis[1].promise)
    instance.addDependent()()
    expect(instance.status).toBe('Destroyed')
  })
})
