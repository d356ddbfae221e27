/** @jest-environment jsdom */
import * as React from 'react'
import { read } from 'ionium/functions'
import { api, atom, injectPromise, ion, useAtomValue, useReadAsyncAtom } from 'ionium/react'
import { Catch, Loading } from './support/components.js'
import { perform, show, text } from './support/page.js'
import { deferred } from './support/requests.js'
import { ecosystem, takeLogs } from './support/sandbox.js'

const term = atom('term', 'otter')
const type = (value: string) => perform(() => ecosystem.getInstance(term).setState(value))
const flags = { isError: false, isLoading: false, isSuccess: false }
const success = (data: string) => ({ ...flags, data, isSuccess: true, status: 'success' })

let request: ReturnType<typeof deferred<string>>
beforeEach(() => void (request = deferred()))

function Reader({ useState }: { useState: () => any }) {
  const state = useState()
  return <p>{state.data ?? state}</p>
}

const showReader = (useState: () => unknown, key = 0) =>
  show(
    <Catch key={key}>
      <Loading>
        <Reader useState={useState} />
      </Loading>
    </Catch>,
  )

const reject = async () => {
  await perform(() => request.reject(new Error('timed out')))
  takeLogs()
}

const query = ion('query', ({ get }) => (get(term) ? api(request.promise) : 'idle'))
const gated = ion('gated', ({ get }) =>
  api('idle').setPromise(get(term) ? request.promise : undefined),
)
const $plain = () => (read(term) ? request.promise : 'idle')
function* $generator() {
  return read(term) ? yield request.promise : 'idle'
}

describe.each([
  ['a query', () => useAtomValue(query)],
  ['an atom with setPromise', () => useAtomValue(gated)],
  ['a function atom', () => useReadAsyncAtom($plain)],
  ['a generator atom', () => useReadAsyncAtom($generator)],
])('%s that goes on to a plain value', (_, useState) => {
  test('releases a reader that has not mounted yet, and ignores the old rejection', async () => {
    await showReader(useState)
    expect(text()).toBe('loading')
    await type('')
    expect(text()).toBe('idle')

    await reject()
    await showReader(useState, 1)
    expect(text()).toBe('idle')
  })

  test('releases a mounted reader, and suspends it again for the same promise', async () => {
    await type('')
    await showReader(useState)
    for (const [value, expected] of [
      ['a', 'loading'],
      ['', 'idle'],
      ['b', 'loading'],
    ]) {
      await type(value)
      expect(text()).toBe(expected)
    }
  })

  test('no longer throws a rejection that came before', async () => {
    await showReader(useState)
    await reject()
    expect(text()).toBe('failed')

    await type('')
    await showReader(useState, 1)
    expect(text()).toBe('idle')
  })
})

test("a query's promise goes when it returns a plain value", async () => {
  const instance = ecosystem.getInstance(query)
  await type('')
  expect(instance.promise).toBeUndefined()
})

describe.each([
  ['a query', atom('remote', () => api(request.promise))],
  ['injectPromise', atom('remote', () => injectPromise(() => request.promise, []))],
])('a write to %s', (_, remote) => {
  const useState = () => useAtomValue(remote)
  const set = (state: any) => perform(() => ecosystem.getInstance(remote).setState(state))

  test('of a success releases its readers, and outlasts a rejection', async () => {
    await showReader(useState)
    await set(success('pushed'))
    expect(text()).toBe('pushed')
    await reject()
    expect(text()).toBe('pushed')
  })

  test('of a success gives way to the answer', async () => {
    await showReader(useState)
    await set(success('cached'))
    await perform(() => request.resolve('fresh'))
    expect(text()).toBe('fresh')
  })

  test('that is still loading keeps them waiting', async () => {
    await showReader(useState)
    await set((state: object) => ({ ...state, data: 'optimistic' }))
    expect(text()).toBe('loading')
    await reject()
    expect(text()).toBe('failed')
  })

  test('of an error reaches the boundary, and one of a success repairs that', async () => {
    await showReader(useState)
    await set({ ...flags, error: new Error('cancelled'), isError: true, status: 'error' })
    takeLogs()
    expect(text()).toBe('failed')

    await set(success('repaired'))
    await showReader(useState, 1)
    expect(text()).toBe('repaired')
  })

  test('by a snapshot repairs a rejection', async () => {
    await showReader(useState)
    await reject()
    await perform(() => ecosystem.hydrate({ remote: success('served') }))
    await showReader(useState, 1)
    expect(text()).toBe('served')
  })
})

test('a write of bare data releases the readers of a dataOnly promise', async () => {
  const name = atom('name', () => injectPromise(() => request.promise, [], { dataOnly: true }))
  await showReader(() => useAtomValue(name))
  await perform(() => ecosystem.getInstance(name).setState('Ada'))
  expect(text()).toBe('Ada')
})

test('a write does not end the wait for a promise that the state does not follow', async () => {
  await showReader(() => useAtomValue(gated))
  await perform(() => ecosystem.getInstance(gated).setState('halfway'))
  expect(text()).toBe('loading')
})

test('a settled promise says so in the way that `use` understands', async () => {
  const { promise } = ecosystem.getInstance(atom('name', () => api(Promise.resolve('Ada'))))
  await promise
  expect([Reflect.get(promise, 'status'), Object.keys(promise)]).toEqual(['fulfilled', []])
  if (!('use' in React)) return

  const Fallback = jest.fn(() => null)
  const Name = () => <p>{React.use(promise)}</p>
  await show(
    <React.Suspense fallback={<Fallback />}>
      <Name />
    </React.Suspense>,
  )
  expect([text(), Fallback.mock.calls]).toEqual(['Ada', []])
})
