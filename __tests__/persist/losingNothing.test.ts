import fc from 'fast-check'
import type { PersistConfig } from 'ionium/persist'
import { z } from 'zod'
import {
  endOfTick,
  FakeStorage,
  open,
  recordOf,
  SlowStorage,
  takeErrors,
  takeMessages,
} from './support.js'

const fail = (): never => {
  throw new Error('No such case.')
}

describe.each<[string, string, PersistConfig<string>, RegExp]>([
  ['is cut short', recordOf('dark').slice(0, -4), {}, /damaged or cut short/],
  ['is empty', '', {}, /damaged or cut short/],
  ['has no version', '{"ioniumRecord":1,"state":["dark"]}', {}, /version number is damaged/],
  ['has no state', '{"ioniumRecord":1,"version":1}', {}, /damaged/],
  ['has an unknown type', '{"ioniumRecord":1,"version":1,"state":[["@Ink",1],[]]}', {}, /"Ink"/],
  ['fails to migrate', '"dark"', { migrate: fail }, /from version 0 failed: No such case/],
  ['migrates to nothing', '"dark"', { migrate: (() => {}) as never }, /returned nothing/],
  ['fails its schema', recordOf(5), { schema: z.string() }, /schema: state: .*expected string/],
])('a record that %s', (_, text, config, cause) => {
  test('is reported, and copied before it is replaced', async () => {
    const storage = new FakeStorage({ prefs: text })
    const instance = open('light', { ...config, storage })
    await endOfTick()
    expect([instance.getState(), storage.writes]).toEqual(['light', []])
    const [error] = takeErrors()
    expect(error.message).toMatch('storage key "prefs"')
    expect(error.message).toMatch(cause)
    expect(error.cause).toBeDefined()

    instance.setState('blue')
    await endOfTick()
    expect(storage.writes).toEqual([text, recordOf('blue')])
    expect(storage.texts).toEqual({ prefs: recordOf('blue'), 'prefs:unreadable': text })
  })

  test('is kept inside the record while the storage refuses every other key', async () => {
    const storage = new FakeStorage({ prefs: text })
    storage.isRefused = key => key !== 'prefs'
    open('light', { ...config, storage }).setState('blue')
    await endOfTick()
    expect(takeMessages()).toHaveLength(1)
    expect(JSON.parse(storage.texts.prefs).backups).toEqual([{ kind: 'unreadable', text }])

    storage.isRefused = () => false
    const next = open('light', { ...config, storage })
    expect(next.getState()).toBe('blue')
    next.setState('red')
    await endOfTick()
    expect(storage.texts).toEqual({ prefs: recordOf('red'), 'prefs:unreadable': text })
  })
})

test('a copy neither replaces an earlier one nor repeats it', async () => {
  const storage = new FakeStorage()
  for (const damaged of ['{first', '{second', '{first']) {
    storage.texts.prefs = damaged
    open(0, { onError() {}, storage }).setState(1)
    await endOfTick()
  }
  expect(storage.texts).toEqual({
    prefs: recordOf(1),
    'prefs:unreadable': '{first',
    'prefs:unreadable:2': '{second',
  })
})

test("a schema's error gives the path of the first issue", () => {
  const schema = z.object({ tabs: z.array(z.string()) })
  open({ tabs: [''] }, { schema, storage: new FakeStorage({ prefs: '{"tabs":["a",1,2]}' }) })
  expect(takeMessages()).toEqual([expect.stringMatching(/state\.tabs\.1: .* \(and 1 more\)/)])
})

describe.each([
  ['version', recordOf('dark', 2)],
  ['format', '{"ioniumRecord":2,"body":"?"}'],
])('a record with a newer %s', (what, text) => {
  const report = [expect.stringMatching(RegExp(`"prefs" is from a newer release.*${what} 2`))]

  test('is reported once and never overwritten, and the store works in memory', async () => {
    const storage = new FakeStorage({ prefs: text })
    const instance = open('light', { storage })
    instance.setState(theme => `${theme} blue`)
    await endOfTick()
    instance.destroy()
    expect([instance.getState(), storage.writes]).toEqual(['light blue', []])
    expect(takeMessages()).toEqual(report)
  })

  test('is safe even if it arrived unannounced', async () => {
    const storage = new FakeStorage()
    const instance = open('light', { storage })
    storage.texts.prefs = text
    instance.setState('blue')
    await endOfTick()
    expect([storage.writes, takeMessages()]).toEqual([[], report])
  })

  test('is safe from a write made before a slow read ends', async () => {
    const storage = new SlowStorage({ prefs: text })
    open('light', { storage }).setState('blue')
    await storage.drain()
    expect([storage.disk.writes, takeMessages()]).toEqual([[], report])
  })
})

test('a write made before the read ends wins, and the record that nobody saw is kept', async () => {
  const storage = new SlowStorage({ prefs: recordOf('dark') })
  const instance = open('light', { storage })
  instance.setState('blue')
  await storage.drain()
  expect(instance.getState()).toBe('blue')
  expect(storage.disk.texts).toEqual({
    prefs: recordOf('blue'),
    'prefs:replaced': recordOf('dark'),
  })
})

test('nothing is written while reads fail, and what they missed is kept', async () => {
  const storage = new FakeStorage({ prefs: recordOf('dark') })
  const getItem = jest.spyOn(storage, 'getItem').mockImplementation(fail)
  const { setState } = open('light', { storage })
  setState('blue')
  await endOfTick()
  expect(storage.writes).toEqual([])
  expect(takeMessages()).toEqual([
    expect.stringMatching(/"prefs" could not be read/),
    expect.stringMatching(/"prefs" could not be saved/),
  ])

  getItem.mockRestore()
  setState('green')
  await endOfTick()
  expect(storage.texts).toEqual({ prefs: recordOf('green'), 'prefs:replaced': recordOf('dark') })
})

test.each([false, true])(
  'a full quota is reported, the state stays, and the next change tries again (slow: %p)',
  async isSlow => {
    const slow = new SlowStorage({ prefs: recordOf('dark') })
    const { disk } = slow
    const instance = open('light', { storage: isSlow ? slow : disk })
    await slow.drain()
    disk.isRefused = () => true
    instance.setState('blue')
    await slow.drain()
    expect(takeMessages()).toEqual([expect.stringMatching(/"prefs" could not be saved.*quota/)])
    expect([instance.getState(), disk.texts]).toEqual(['blue', { prefs: recordOf('dark') }])

    disk.isRefused = () => false
    instance.setState('green')
    await slow.drain()
    expect(disk.texts).toEqual({ prefs: recordOf('green') })
  },
)

test('a state that cannot be stored is reported with its path, and the record stays', async () => {
  const storage = new FakeStorage({ prefs: recordOf('dark') })
  open<unknown>('light', { storage }).setState({ onSave() {} })
  await endOfTick()
  expect(takeMessages()).toEqual([expect.stringMatching(/"prefs".*state\.onSave is a function/)])
  expect(storage.writes).toEqual([])
})

test.each([
  ['there is no onError', undefined],
  ['onError throws', fail],
])('console.error hears of a failure if %s', async (_, onError) => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {})
  const storage = new FakeStorage({ prefs: '{' })
  open('light', { onError, storage }).setState('dark')
  await endOfTick()
  expect(log.mock.calls.join()).toMatch('storage key "prefs"')
  expect(storage.texts.prefs).toBe(recordOf('dark'))
})

test('in any order of writes, reloads and slow answers, the last write is stored', async () => {
  const script = fc.array(fc.constantFrom('write', 'reload', 'answer', 'tick'), { maxLength: 20 })
  const property = fc.asyncProperty(script, async actions => {
    const storage = new SlowStorage({ prefs: recordOf(0) })
    let instance = open(-1, { storage })
    let last = 0
    for (const action of actions) {
      if (action === 'write') instance.setState(++last)
      else if (action === 'answer') await storage.step()
      else if (action === 'tick') await endOfTick()
      else {
        instance.destroy()
        instance = open(-1, { storage })
      }
    }
    await storage.drain()
    expect([instance.getState(), storage.disk.texts.prefs]).toEqual([last, recordOf(last)])
  })
  await fc.assert(property, { numRuns: 200, seed: 1 })
})
