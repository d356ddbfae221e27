import { atom, createEcosystem, createStore, injectEffect, injectStore, settle } from 'ionium'
import { injectPersistedStore } from 'ionium/persist'
import { endOfTick, FakeStorage, open, recordOf, SlowStorage } from './support.js'

test('the writes of one tick become one setItem', async () => {
  const storage = new FakeStorage()
  const { setState } = open(0, { storage })
  for (const count of [1, 2, 3]) setState(count)
  await endOfTick()
  expect(storage.writes).toEqual([recordOf(3)])
})

test('the initial state is never written by itself', async () => {
  const storage = new FakeStorage()
  const instance = open('light', { storage })
  instance.invalidate()
  instance.setState('light')
  await endOfTick()
  instance.destroy()
  expect(storage.writes).toEqual([])
})

test('a waiting write is made when the instance is destroyed, and later ones are not', async () => {
  const storage = new FakeStorage()
  const instance = open('light', { storage })
  instance.setState('dark')
  instance.destroy()
  expect(storage.writes).toEqual([recordOf('dark')])

  instance.store.setState('blue')
  await endOfTick()
  expect(storage.writes).toHaveLength(1)
})

test("the write of an effect's cleanup is saved", () => {
  const storage = new FakeStorage()
  const session = atom('session', () => {
    const store = injectPersistedStore('open', { storage })
    injectEffect(() => () => void store.setState('closed'), [], { synchronous: true })
    return store
  })
  createEcosystem().getInstance(session).destroy()
  expect(storage.texts).toEqual({ session: recordOf('closed') })
})

test('a part of a composed store is saved, and no snapshot is', async () => {
  const storage = new FakeStorage()
  const editor = atom('editor', () => {
    const size = injectPersistedStore(12, { storage })
    const text = injectStore('')
    return injectStore(() => createStore({ size, text }))
  })
  const instance = createEcosystem().getInstance(editor)
  instance.ecosystem.hydrate({ editor: { size: 13, text: 'served' } })
  await endOfTick()
  instance.setStateDeep({ size: 14 })
  await endOfTick()
  expect(storage.writes).toEqual([recordOf(14)])
})

test('subscribe: false spares the atom an evaluation, and still saves', async () => {
  const storage = new FakeStorage()
  const factory = jest.fn(() => injectPersistedStore(0, { storage, subscribe: false }))
  createEcosystem().getInstance(atom('count', factory)).setState(1)
  await endOfTick()
  expect([factory.mock.calls.length, storage.writes]).toEqual([1, [recordOf(1)]])
})

describe('with slow storage', () => {
  test('writes land in order, and those behind a slow one become one', async () => {
    const storage = new SlowStorage()
    const { setState } = open(0, { storage })
    await storage.drain()
    for (const count of [1, 2, 3]) {
      setState(count)
      await endOfTick()
    }
    await storage.drain()
    expect(storage.disk.writes).toEqual([recordOf(1), recordOf(3)])
  })

  test('a new instance reads what the destroyed one was still writing', async () => {
    const storage = new SlowStorage()
    const old = open('light', { storage })
    await storage.drain()
    old.setState('dark')
    old.destroy()

    const next = open('light', { storage })
    await storage.drain()
    expect(next.getState()).toBe('dark')
  })

  test.each([false, true])('settle waits for a write (destroyed: %p)', async isDestroyed => {
    const storage = new SlowStorage()
    const instance = open('light', { storage })
    await storage.drain()
    instance.setState('dark')
    if (isDestroyed) instance.destroy()

    const settled = settle(instance.ecosystem).then(() => ({ ...storage.disk.texts }))
    await storage.drain()
    expect(await settled).toEqual({ prefs: recordOf('dark') })
  })
})

describe.each([false, true])('a snapshot (hydrate: %p)', hydrate => {
  const openAfterSnapshot = (storage: FakeStorage | SlowStorage) => {
    const ecosystem = createEcosystem()
    ecosystem.hydrate({ prefs: 'served' })
    return open('light', { hydrate, storage }, ecosystem)
  }

  test('fills a store with no record, and is not written', async () => {
    const storage = new FakeStorage()
    const instance = openAfterSnapshot(storage)
    expect(instance.getState()).toBe('served')

    instance.ecosystem.hydrate({ prefs: 'served again' })
    await endOfTick()
    instance.destroy()
    expect([instance.getState(), storage.writes]).toEqual(['served again', []])
  })

  test('never replaces a stored state', () => {
    const instance = openAfterSnapshot(new FakeStorage({ prefs: recordOf('dark') }))
    instance.ecosystem.hydrate({ prefs: 'served again' })
    expect(instance.getState()).toBe('dark')
  })

  test('never replaces a write that is still to be stored', async () => {
    const storage = new FakeStorage()
    const instance = openAfterSnapshot(storage)
    instance.setState('dark')
    instance.ecosystem.hydrate({ prefs: 'served again' })
    await endOfTick()
    expect([instance.getState(), storage.writes]).toEqual(['dark', [recordOf('dark')]])
  })

  test('gives way to a slow read', async () => {
    const storage = new SlowStorage({ prefs: recordOf('dark') })
    const instance = openAfterSnapshot(storage)
    expect(instance.getState()).toBe('served')
    await storage.drain()
    expect([instance.getState(), storage.disk.writes]).toEqual(['dark', []])
  })
})
