import type { PersistConfig } from 'ionium/persist'
import { z } from 'zod'
import { endOfTick, FakeStorage, open, recordOf, takeErrors, takeMessages } from './support.js'

/** Saves `state` with one config, and returns what the next visit finds with another. */
async function reload(state: unknown, saved: PersistConfig<any>, read = saved) {
  const storage = new FakeStorage()
  open<unknown>(null, { ...saved, storage }).setState(state)
  await endOfTick()
  return open<unknown>(null, { ...read, storage }).getState()
}

const cents = z.number().transform(euros => euros * 100)

describe("a schema's transform", () => {
  test.each<[string, z.ZodType, unknown]>([
    ['a number', cents, 300],
    ['a field', z.object({ price: cents }), { price: 300 }],
    ['items', z.array(z.object({ price: cents })), [{ price: 1 }, { price: 2 }]],
    ['a map', z.map(z.string(), cents), new Map([['a', 3]])],
    ['a set', z.set(cents), new Set([3])],
    ['a list that it extends', z.array(z.string()).transform(list => [...list, 'x']), ['a']],
    ['a value that it would round away', z.number().transform(n => Math.round(n / 100)), 3],
    [
      'rows that it would sort',
      z
        .array(z.object({ due: z.string().optional(), id: z.number() }))
        .transform(rows => rows.toSorted((a, b) => a.id - b.id)),
      [{ due: 'Friday', id: 2 }, { id: 1 }],
    ],
    ['keys that it would change', z.record(z.string().toLowerCase(), z.number()), { Ab: 1, ab: 2 }],
    [
      'an object that it would reshape',
      z.object({ a: z.number() }).transform(({ a }) => ({ sum: a })),
      { a: 3 },
    ],
    ['text that it would trim', z.string().trim(), ' a '],
  ])("is not applied to the store's own save of %s", async (_, schema, state) => {
    expect(await reload(state, { schema })).toEqual(state)
  })

  test('is applied to plain JSON', () => {
    expect(open(0, { schema: cents, storage: new FakeStorage({ prefs: '3' }) }).getState()).toBe(
      300,
    )
  })

  test('is not applied after a migration, unless that gives its input', async () => {
    const later = { migrate: (old: number) => old + 1, schema: cents, version: 2 }
    expect(await reload(300, {}, later)).toBe(301)
    const schema = z.union([z.array(z.string()), z.string().transform(text => text.split(','))])
    expect(await reload('a,b', {}, { schema, version: 2 })).toEqual(['a', 'b'])
  })

  test('leaves the schema its defaults and its fallbacks, in a record from before it', async () => {
    const schema = z.object({
      lines: z.array(z.object({ count: z.number().default(1), price: cents })),
      theme: z.enum(['light', 'dark']).catch('light'),
      vat: z.boolean().default(true),
    })
    const old = { gone: 1, lines: [{ price: 300 }], theme: 'sepia' }
    expect(await reload(old, {}, { schema })).toEqual({
      lines: [{ count: 1, price: 300 }],
      theme: 'light',
      vat: true,
    })
  })
})

describe('a state that would not be read back', () => {
  const broken = {
    is: (value: object) => value instanceof Date,
    encode: Number,
    decode: () => JSON.parse(''),
  }

  test.each<[string, PersistConfig<any>, unknown, RegExp]>([
    [
      'its schema',
      { schema: z.union([z.number(), z.never()]) },
      'wide',
      /does not match the schema/,
    ],
    ['its class', {}, { at: new (class Day extends Date {})() }, /state\.at is an instance of Day/],
    ['its custom type', { types: { broken } }, new Date(), /Cannot read the state/],
  ])('because of %s is refused, and the good record stays', async (_, config, state, cause) => {
    const storage = new FakeStorage({ prefs: recordOf(1) })
    const instance = open<unknown>(0, { ...config, storage })
    instance.setState(state)
    await endOfTick()
    expect([storage.texts, takeMessages()]).toEqual([
      { prefs: recordOf(1) },
      [expect.stringMatching(cause)],
    ])
    instance.setState(2)
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: recordOf(2) })
  })
})

describe('text that is not JSON', () => {
  const read = (text: string) =>
    open(
      {},
      { migrate: (old, from) => ({ from, old }), storage: new FakeStorage({ prefs: text }) },
    ).getState()

  test.each(['dark', 'en-GB', '12px', ' a b ', '[draft] Hello', '"Hi", she said', '007'])(
    '%j reaches migrate as version 0',
    text => expect(read(text)).toEqual({ from: 0, old: text }),
  )

  test.each([recordOf('dark'), '["a","b"]', '[true]', '"da\\"rk"'])('no part of %s does', whole => {
    for (let length = 0; length < whole.length; length++) {
      expect([read(whole.slice(0, length)), takeMessages()]).toEqual([
        {},
        [expect.stringMatching(/cut short/)],
      ])
    }
  })
})

describe('a backup', () => {
  function limited(texts: Record<string, string>, quota: number) {
    const storage = new FakeStorage(texts)
    const setItem = storage.setItem.bind(storage)
    storage.setItem = (key, text) => {
      if (Object.values({ ...texts, [key]: text }).join('').length > quota) throw new Error('Full.')
      setItem(key, text)
    }
    return storage
  }
  const damaged = `{${'n'.repeat(600)}`

  test('takes another name where a key cannot hold a colon, and is erased there', async () => {
    const storage = new FakeStorage({ prefs: damaged })
    const { getItem } = FakeStorage.prototype
    storage.getItem = key => getItem.call(storage, key.includes(':') ? JSON.parse('') : key)
    const instance = open('', { onError() {}, storage })
    instance.setState('a')
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: recordOf('a'), prefs_ionium_unreadable: damaged })
    expect([await instance.store.clear(), storage.texts]).toEqual([true, {}])
  })

  test('does not keep a storage that allows one key from being cleared', async () => {
    const storage = new FakeStorage({ prefs: recordOf('a') })
    storage.getItem = key => (key === 'prefs' ? (storage.texts.prefs ?? null) : JSON.parse(''))
    const instance = open('', { storage })
    expect(await instance.store.clear()).toBe(true)
    instance.setState('b')
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: recordOf('b') })
  })

  test("takes the old record's room", async () => {
    const storage = limited({ prefs: damaged }, 1000)
    open('', { onError() {}, storage }).setState('a')
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: recordOf('a'), 'prefs:unreadable': damaged })
  })

  test('gives way to a state that needs its room, goes to onError, and returns when it can', async () => {
    const storage = limited({ 'prefs:unreadable': damaged }, 1000)
    const instance = open('', { storage })
    instance.setState('a'.repeat(600))
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: recordOf('a'.repeat(600)) })
    expect(takeErrors()).toMatchObject([{ cause: { texts: [damaged] } }])

    instance.setState('a')
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: recordOf('a'), 'prefs:unreadable': damaged })
  })

  test('stays if the state would not fit anyway, or if nothing can be written', async () => {
    for (const quota of [1000, 0]) {
      const storage = limited({ 'prefs:unreadable': damaged }, quota)
      const instance = open('', { onError() {}, storage })
      instance.setState('a'.repeat(2000))
      await endOfTick()
      expect(storage.texts).toEqual({ 'prefs:unreadable': damaged })
    }
  })
})
