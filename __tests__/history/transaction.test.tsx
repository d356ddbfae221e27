/** @jest-environment jsdom */
import { read, storeOf } from 'ionium/functions'
import { injectHistory, transaction } from 'ionium/history'
import { injectPersistedStore, storageAtom } from 'ionium/persist'
import { asyncIon, atom, injectStore, ion, useAtomSelector, useAtomValue } from 'ionium/react'
import { advance, perform, showHook } from '../react/support/page.js'
import { remoteAtom } from '../react/support/requests.js'
import { ecosystem } from '../react/support/sandbox.js'

function failing(callback: () => unknown) {
  const attempt = () => {
    callback()
    throw new Error('No.')
  }
  expect(() => transaction(ecosystem, attempt)).toThrow('No.')
}

describe.each<[string, () => any]>([
  ['a plain value', () => 1],
  ['an injected store', () => injectStore(1)],
  ['a persisted store', () => injectPersistedStore(1)],
])('with %s', (_, create) => {
  const factory = jest.fn()
  const count = atom('count', () => factory())
  const set = (value: number) => ecosystem.getInstance(count).setState(value)
  beforeEach(() => {
    localStorage.clear()
    factory.mockReset().mockImplementation(create)
  })

  test('one that succeeds is a batch, and returns its result', () => {
    expect(transaction(ecosystem, () => (set(2), set(3)))).toBe(3)
  })

  test('after one that fails nothing has run, been told, been recorded or been saved', async () => {
    const runs = jest.fn(({ get }) => ({ of: get(count) }))
    const $function = jest.fn(() => read(count))
    const callback = jest.fn()
    const written = ecosystem.getInstance(ion('written', runs))
    const history = ecosystem.getInstance(atom('history', () => injectHistory([count])))
    written.setState({ of: 'mine' })
    ecosystem.getInstance(count).addDependent({ callback })
    storeOf(ecosystem).watch($function, callback)
    const { renders } = await showHook(() => [useAtomValue(count), useAtomSelector(runs)])
    for (const spy of [factory, runs, $function]) spy.mockClear()

    await perform(() => failing(() => (set(2), set(3))))
    await advance()
    expect([factory, runs, $function, callback].map(spy => spy.mock.calls.length)).toEqual([
      0, 0, 0, 0,
    ])
    expect([ecosystem.get(count), written.getState(), renders.length]).toEqual([
      1,
      { of: 'mine' },
      1,
    ])
    expect([history.getState().canUndo, ecosystem.get(storageAtom).getItem('count')]).toEqual([
      false,
      null,
    ])
    await perform(() => ecosystem.hydrate({ count: 7 }))
    expect(written.getState()).toEqual({ of: 7 })
  })

  test('what is read inside is current, and runs again, but not what follows from that', () => {
    const double = ion('double', ({ get }) => get(count) * 2)
    const last = jest.fn(({ get }) => get(double))
    ecosystem.get(ion('last', last))
    failing(() => (set(2), expect(ecosystem.get(double)).toBe(4)))
    expect([ecosystem.get(double), last.mock.calls.length]).toEqual([2, 1])
  })

  test('an inner failure that is caught undoes the inner writes alone, and an outer one all', () => {
    const double = ecosystem.getInstance(ion('double', ({ get }) => get(count) * 2))
    transaction(ecosystem, () => (set(2), failing(() => set(3))))
    failing(() => transaction(ecosystem, () => set(4)))
    expect(double.getState()).toBe(4)
  })

  test("a store's subscribers hear each write and its reversal", () => {
    const heard: number[] = []
    ecosystem.getInstance(count).store.subscribe((state: number) => heard.push(state))
    failing(() => set(2))
    expect(heard).toEqual([2, 1])
  })
})

test('a dependent that was invalidated inside still runs, and one that fetches does not', () => {
  const count = atom('count', 1)
  const [source, requests] = remoteAtom('source')
  const runs = jest.fn(({ get }) => get(count))
  const invalidated = ecosystem.getInstance(ion('invalidated', runs))
  ecosystem.get(source)
  failing(() => (ecosystem.getInstance(count).setState(2), invalidated.invalidate()))
  expect([runs.mock.calls.length, requests.length]).toEqual([2, 1])
})

test('an async ion whose run was ended inside goes on loading', async () => {
  const user = ecosystem.getInstance(asyncIon('user', async () => 'Ada'))
  failing(() => user.exports.setData('Bo'))
  await advance()
  expect(user.getState().data).toBe('Ada')
})

test('a callback that returns a promise is rolled back at once', () => {
  const count = ecosystem.getInstance(atom('count', 1))
  expect(() => transaction(ecosystem, async () => count.setState(2))).toThrow('injectOptimistic')
  expect(count.getState()).toBe(1)
})

test('a persisted store that is destroyed inside keeps its record', async () => {
  const stored = atom('destroyed', () => injectPersistedStore('initial'))
  ecosystem.getInstance(stored).setState('good')
  await advance()
  failing(() => {
    ecosystem.getInstance(stored).setState('bad')
    ecosystem.getInstance(stored).destroy()
  })
  expect(ecosystem.get(stored)).toBe('good')
})

test('a write that is taken back does not outdo a read from storage', async () => {
  const storage = { getItem: async () => '42', removeItem() {}, setItem() {} }
  const stored = ecosystem.getInstance(atom('stored', () => injectPersistedStore(0, { storage })))
  failing(() => stored.setState(1))
  await advance()
  expect(stored.getState()).toBe(42)
})
