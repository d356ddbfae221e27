import { atom, createEcosystem, injectEffect, ion, settle } from 'ionium'
import { clearPersisted, injectPersistedStore, storageAtom } from 'ionium/persist'
import { endOfTick, FakeStorage, open, recordOf, SlowStorage, takeMessages } from './support.js'

const withCopies = () => ({
  other: 'stays',
  prefs: recordOf('dark'),
  'prefs:replaced': 'a',
  'prefs:unreadable': 'b',
  'prefs:unreadable:3': 'c',
  prefs_ionium_unreadable: 'd',
})

describe('store.clear()', () => {
  test('removes the record and its copies at once, and drops the write that waits', async () => {
    const storage = new FakeStorage(withCopies())
    const instance = open('light', { storage })
    instance.setState('blue')

    const done = instance.store.clear()
    expect([instance.getState(), storage.texts]).toEqual(['light', { other: 'stays' }])
    expect(await done).toBe(true)
    instance.destroy()
    await endOfTick()
    expect(storage.writes).toEqual([])
  })

  test('keeps a change that follows it, on a slow storage too', async () => {
    const storage = new SlowStorage(withCopies())
    const instance = open('light', { storage })
    instance.setState('blue')
    await storage.step()
    void instance.store.clear()
    instance.setState(theme => `${theme} red`)
    await storage.drain()
    expect(storage.disk.texts).toEqual({ other: 'stays', prefs: recordOf('light red') })
  })

  test('wins over a read that is under way', async () => {
    const storage = new SlowStorage({ prefs: recordOf('dark') })
    const instance = open('light', { storage })
    void instance.store.clear()
    await storage.drain()
    expect([instance.getState(), storage.disk.texts]).toEqual(['light', {}])
  })

  test('is not undone by a snapshot, or by the value that the store was hydrated with', async () => {
    const ecosystem = createEcosystem()
    ecosystem.hydrate({ prefs: 'served' })
    const instance = open('light', { hydrate: true, storage: new FakeStorage() }, ecosystem)
    await instance.store.clear()
    ecosystem.hydrate({ prefs: 'served' })
    expect(instance.getState()).toBe('light')
  })

  test('reports a failure, and tries again when the store ends', async () => {
    const storage = new FakeStorage({ prefs: recordOf('dark') })
    jest.spyOn(storage, 'removeItem').mockImplementationOnce(() => {
      throw new Error('Locked.')
    })
    const instance = open('light', { storage })

    expect(await instance.store.clear()).toBe(false)
    expect(takeMessages()).toEqual([expect.stringMatching(/"prefs" could not be erased. Locked/)])
    instance.destroy()
    expect(storage.texts).toEqual({})
  })

  test('on a server only returns to the initial state', async () => {
    const storage = new FakeStorage({ prefs: recordOf('dark') })
    const instance = open('light', { storage }, createEcosystem({ ssr: true }))
    instance.setState('blue')
    await instance.store.clear()
    expect([instance.getState(), Object.keys(storage.texts)]).toEqual(['light', ['prefs']])
  })
})

describe('clearPersisted', () => {
  const draft = atom('draft', (_id: number) => injectPersistedStore(''))

  test("erases every key that was opened, a destroyed instance's and an earlier key too", async () => {
    const storage = new SlowStorage({ unopened: 'stays' })
    const ecosystem = createEcosystem({ overrides: [storageAtom.override(storage)] })
    const user = atom('user', 'ada')
    const notes = ion('notes', ({ get }) => injectPersistedStore('', { key: get(user) }))
    ecosystem.getInstance(notes).setState('hers')
    ecosystem.getInstance(user).setState('bo')
    for (const id of [1, 2]) ecosystem.getInstance(draft, [id]).setState('Dear')
    ecosystem.getInstance(draft, [1]).destroy()

    const done = clearPersisted(ecosystem)
    expect(ecosystem.get(draft, [2])).toBe('')
    ecosystem.reset()
    ecosystem.get(draft, [1])
    await storage.drain()
    expect(await done).toBe(true)
    expect([storage.disk.texts, ecosystem.get(draft, [1])]).toEqual([{ unopened: 'stays' }, ''])
  })

  test('resets every store before any effect runs', async () => {
    const storage = new FakeStorage()
    const ecosystem = createEcosystem({ overrides: [storageAtom.override(storage)] })
    const seen: string[] = []
    for (const id of [1, 2]) ecosystem.getInstance(draft, [id]).setState('x')
    ecosystem.get(
      ion('both', ({ get }) => {
        const text = get(draft, [1]) + get(draft, [2])
        injectEffect(() => void seen.push(text), [text])
      }),
    )
    await settle(ecosystem)
    await clearPersisted(ecosystem)
    expect(seen).toEqual(['xx', ''])
  })
})

describe('when other code erases the storage', () => {
  test('a write that was waiting goes with it, and a later change is saved', async () => {
    const storage = new FakeStorage({ prefs: recordOf('dark') })
    const instance = open('light', { storage })
    instance.setState('blue')
    storage.removeItem('prefs')
    await endOfTick()
    expect(storage.texts).toEqual({})

    instance.setState('red')
    await endOfTick()
    storage.removeItem('prefs')
    instance.setState('green')
    instance.destroy()
    expect(storage.texts).toEqual({ prefs: recordOf('green') })
  })

  test('a store that ends does not write to a slow storage again', async () => {
    const storage = new SlowStorage({ prefs: recordOf('dark') })
    const instance = open('light', { storage })
    await storage.drain()
    instance.setState('blue')
    storage.disk.removeItem('prefs')
    instance.destroy()
    await storage.drain()
    expect(storage.disk.texts).toEqual({})
  })
})
