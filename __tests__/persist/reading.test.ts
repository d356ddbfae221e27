import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { api, atom, createEcosystem, injectAtomValue, settle } from 'ionium'
import { injectPersistedStore, storageAtom } from 'ionium/persist'
import { z } from 'zod'
import { endOfTick, FakeStorage, open, recordOf, SlowStorage, takeMessages } from './support.js'

class Money {
  constructor(readonly cents: number) {}
}

const types = {
  Money: {
    is: (value: object) => value instanceof Money,
    encode: ({ cents }: Money) => cents,
    decode: (cents: number) => new Money(cents),
  },
}

const richState = () => ({
  budget: new Money(1250),
  id: 2n ** 64n,
  note: undefined,
  opened: new Date('2026-01-02T03:04:05Z'),
  sizes: new Map([['left', NaN]]),
  tags: new Set(['a', '</script>']),
})

describe('a record', () => {
  const frozen = readFileSync(join(__dirname, 'fixtures/record-format-1.txt'), 'utf8')

  test('that is frozen in format 1 opens', () => {
    const storage = new FakeStorage({ prefs: frozen })
    expect(open({}, { storage, types, version: 3 }).getState()).toStrictEqual(richState())
  })

  test('holds the format, the version and the state', async () => {
    const storage = new FakeStorage()
    open({}, { storage, types, version: 3 }).setState(richState())
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: frozen.trim() })
  })

  test.each([undefined, null, false, 0, '', { ioniumRecord: 9 }])('brings back %p', async state => {
    const storage = new FakeStorage()
    open<unknown>('initial', { storage }).setState(state)
    await endOfTick()
    expect(open<unknown>('initial', { storage }).getState()).toEqual(state)
  })

  test.each([
    ['as it is', '{"theme":"dark","version":7}'],
    ['with a byte-order mark', '\uFEFF{"theme":"dark","version":7}'],
    ['with white space', ' \r\n{\r\n\t"theme": "dark", "version": 7\r\n}\r\n'],
  ])('is version 0 if it is plain JSON %s', (_, prefs) => {
    const migrate = (state: object, from: number) => ({ ...state, from })
    const instance = open({}, { migrate, storage: new FakeStorage({ prefs }) })
    expect(instance.getState()).toEqual({ from: 0, theme: 'dark', version: 7 })
  })
})

describe('versions', () => {
  const migrate = (state: string, from: number) => `${state} from ${from}`

  test('an older record is migrated, and stays as it is until the next change', async () => {
    const storage = new FakeStorage({ prefs: recordOf('dark', 2) })
    const instance = open('light', { migrate, storage, version: 4 })
    await endOfTick()
    expect([instance.getState(), storage.writes]).toEqual(['dark from 2', []])

    instance.setState('blue')
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: recordOf('blue', 4) })
  })

  test('a current record is not migrated', () => {
    const storage = new FakeStorage({ prefs: recordOf('dark') })
    expect(open('light', { migrate, storage }).getState()).toBe('dark')
  })

  test('without migrate, an older record is taken as it is', () => {
    const storage = new FakeStorage({ prefs: recordOf('dark') })
    expect(open('light', { storage, version: 2 }).getState()).toBe('dark')
  })

  test.each([1.5, -1, NaN])('the version %p is refused', version => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    expect(() => open(0, { version })).toThrow(/"prefs".*Use a whole number/)
  })
})

describe('a schema', () => {
  test('checks the migrated state, and its output is used', () => {
    const instance = open(
      { size: 1, theme: 'light' },
      {
        migrate: theme => ({ theme }) as never,
        schema: z.object({ size: z.number().default(14), theme: z.string() }),
        storage: new FakeStorage({ prefs: '"dark"' }),
      },
    )
    expect(instance.getState()).toEqual({ size: 14, theme: 'dark' })
  })

  test('and a migration may be asynchronous', async () => {
    const instance = open('light', {
      migrate: async (state: string) => state.toLowerCase(),
      schema: z.string().refine(async theme => theme === 'dark'),
      storage: new FakeStorage({ prefs: '"DARK"' }),
    })
    await instance.store.promise
    expect(instance.getState()).toBe('dark')
  })
})

describe('synchronous storage', () => {
  test('gives the first evaluation the stored state, and nothing to wait for', () => {
    const storage = new FakeStorage({ prefs: recordOf('dark') })
    const seen: unknown[] = []
    const prefs = atom('prefs', () => {
      const store = injectPersistedStore('light', { storage })
      seen.push([store.getState(), store.promise])
      return store
    })
    createEcosystem().get(prefs)
    expect(seen).toEqual([['dark', undefined]])
  })
})

describe('asynchronous storage', () => {
  test('starts from the initial state, and offers the promise of the read', async () => {
    const storage = new SlowStorage({ prefs: recordOf('dark') })
    const instance = createEcosystem().getInstance(
      atom('prefs', () => {
        const store = injectPersistedStore('light', { storage })
        return api(store).setPromise(store.promise)
      }),
    )
    expect(instance.getState()).toBe('light')

    const stateAfterRead = instance.promise!.then(() => instance.getState())
    await storage.drain()
    expect([await stateAfterRead, storage.disk.writes]).toEqual(['dark', []])
  })

  test('makes settle wait for the read, and names the atom while it does', async () => {
    const storage = new SlowStorage({ prefs: recordOf('dark') })
    const instance = open('light', { storage })
    const signal = AbortSignal.abort()
    await expect(settle(instance.ecosystem, { signal })).rejects.toThrow('pending: "prefs"')

    const settled = settle(instance.ecosystem).then(() => instance.getState())
    await storage.drain()
    expect(await settled).toBe('dark')
  })

  test('reports the error of a dependent, which has no writer to go to', async () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const storage = new SlowStorage({ prefs: recordOf('dark') })
    const instance = open('light', { storage })
    instance.ecosystem.get(
      atom('picky', () => {
        if (injectAtomValue(instance) === 'dark') throw new Error('Too dark.')
      }),
    )
    await storage.drain()
    expect(takeMessages()).toEqual([expect.stringMatching(/"prefs".*Too dark/)])
    expect(instance.getState()).toBe('dark')
  })
})

describe('the key', () => {
  test("is the instance's id unless one is given", async () => {
    const storage = new FakeStorage()
    const draft = atom('draft', (_id: number) => injectPersistedStore('', { storage }))
    createEcosystem().getInstance(draft, [7]).setState('a')
    open('', { key: 'mine', storage }).setState('b')
    await endOfTick()
    expect(storage.texts).toEqual({ 'draft-[7]': recordOf('a'), mine: recordOf('b') })
  })

  test('may change, and no state crosses over', async () => {
    const storage = new FakeStorage({ bo: recordOf('of bo') })
    const user = atom('user', 'al')
    const note = atom('note', () =>
      injectPersistedStore('', { key: injectAtomValue(user), storage }),
    )
    const ecosystem = createEcosystem()
    const noteOf = (name: string) => {
      ecosystem.getInstance(user).setState(name)
      return ecosystem.get(note)
    }

    ecosystem.getInstance(note).setState('of al')
    expect(['cy', 'bo', 'al'].map(noteOf)).toEqual(['', 'of bo', 'of al'])
    await endOfTick()
    expect(storage.texts).toEqual({ al: recordOf('of al'), bo: recordOf('of bo') })
  })

  test('cannot be shared by two stores of one atom', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const both = atom('both', () => [injectPersistedStore(1), injectPersistedStore(2)])
    expect(() => createEcosystem().get(both)).toThrow(/"both" persists two stores.*`key`/)
  })
})

describe('the storage', () => {
  test('is memory where there is no localStorage, and ecosystems do not share it', () => {
    const { ecosystem, setState } = open('light')
    setState('dark')
    ecosystem.find('prefs')!.destroy()
    expect(open('light', {}, ecosystem).getState()).toBe('dark')
    expect(open('light').getState()).toBe('light')
  })

  test('follows an override of storageAtom', () => {
    const holding = (state: string) =>
      storageAtom.override(new FakeStorage({ prefs: recordOf(state) }))
    const instance = open('light', {}, createEcosystem({ overrides: [holding('dark')] }))
    expect(instance.getState()).toBe('dark')
    instance.ecosystem.setOverrides([holding('blue')])
    expect(instance.getState()).toBe('blue')
  })

  test('stays out of snapshots', () => {
    expect(open('light').ecosystem.dehydrate()).toEqual({ prefs: 'light' })
  })

  test('is read once, even if it is written inline', async () => {
    const getItem = jest.fn(async () => recordOf('dark'))
    const prefs = atom('prefs', () =>
      injectPersistedStore('light', { storage: { getItem, removeItem() {}, setItem() {} } }),
    )
    const instance = createEcosystem().getInstance(prefs)
    await settle(instance.ecosystem)
    expect([instance.getState(), getItem.mock.calls.length]).toEqual(['dark', 1])
  })

  test('is never touched under ssr', async () => {
    const storage = new SlowStorage()
    const instance = open('light', { storage }, createEcosystem({ ssr: true }))
    instance.setState('dark')
    await settle(instance.ecosystem)
    instance.destroy()
    expect([instance.getState(), storage.waiting]).toEqual(['dark', []])
  })
})
