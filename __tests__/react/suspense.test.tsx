/** @jest-environment jsdom */
import { type ReactNode, Suspense } from 'react'
import {
  api,
  atom,
  EcosystemProvider,
  injectEffect,
  injectMemo,
  injectPromise,
  injectStore,
  ion,
  useAtomInstance,
  useAtomSelector,
  useAtomState,
  useAtomValue,
  type ZeduxHookConfig,
} from 'ionium/react'
import { Catch, createGate, Data, Loading, Value } from './support/components.js'
import { advance, perform, show, showRoot, showStrict, text, unmount } from './support/page.js'
import { deferred, remoteAtom } from './support/requests.js'
import { dependentsOf, ecosystem, nodeIds } from './support/sandbox.js'

describe.each<[string, (source: any, config?: ZeduxHookConfig) => any]>([
  ['useAtomValue', (source, config) => useAtomValue(source, [], config)],
  ['useAtomState', (source, config) => useAtomState(source, [], config)[0]],
  ['useAtomInstance', (source, config) => useAtomInstance(source, [], config).getState()],
])('%s', (_, useRead) => {
  function Reader({ of, suspend }: { of: unknown; suspend?: boolean }) {
    const state = useRead(of, suspend === undefined ? undefined : { suspend })
    return <p>{state.data ?? `status: ${state.status}`}</p>
  }

  const page = (of: unknown, onError?: () => void) => (
    <Catch onError={onError}>
      <Loading>
        <Reader of={of} />
      </Loading>
    </Catch>
  )

  test('suspends until the promise is fulfilled, and again for a new one', async () => {
    const [user, requests] = remoteAtom('user')
    await show(page(user))
    expect(text()).toBe('loading')
    await perform(() => requests[0].resolve('Ada'))
    expect(text()).toBe('Ada')

    await perform(() => ecosystem.getInstance(user).invalidate())
    expect(text()).toBe('loading')
    await perform(() => requests[1].resolve('Grace'))
    expect(text()).toBe('Grace')
  })

  test('does not suspend for a promise whose fulfilment is known', async () => {
    const user = atom('user', () => api(Promise.resolve('Ada')))
    await ecosystem.getInstance(user).promise
    const Fallback = jest.fn(() => null)
    await show(
      <Suspense fallback={<Fallback />}>
        <Reader of={user} />
      </Suspense>,
    )
    expect(text()).toBe('Ada')
    expect(Fallback).not.toHaveBeenCalled()
  })

  test.each([
    ['first', 0],
    ['later', 1],
  ])('throws the rejection of a %s promise as it is, and logs nothing', async (_, index) => {
    const [user, requests] = remoteAtom('user')
    const onError = jest.fn()
    const rejection = { status: 404 }
    await show(page(user, onError))
    if (index) {
      await perform(() => requests[0].resolve('Ada'))
      await perform(() => ecosystem.getInstance(user).invalidate())
    }
    await perform(() => requests[index].reject(rejection))
    expect(text()).toBe('failed')
    expect(onError.mock.calls[0][0]).toBe(rejection)
  })

  test('neither suspends nor throws with suspend: false', async () => {
    const [user, requests] = remoteAtom('user')
    await show(<Reader of={user} suspend={false} />)
    expect(text()).toBe('status: loading')
    await perform(() => requests[0].reject(new Error('offline')))
    await show(<Reader of={user} suspend={false} />)
    expect(text()).toBe('status: error')
  })
})

const loading = (children: ReactNode) => <Loading>{children}</Loading>

test('a promise that is already resolved suspends until its outcome is recorded', async () => {
  const user = atom('user', () => api(Promise.resolve('Ada')))
  const statuses = new Set<string>()
  function User() {
    statuses.add(useAtomValue(user).status)
    return null
  }
  await show(loading(<User />))
  expect([...statuses]).toEqual(['success'])
})

test('setPromise suspends without touching the state', async () => {
  const ready = deferred()
  const map = atom('map', () => api('tiles').setPromise(ready.promise))
  await show(loading(<Value of={map} />))
  expect(text()).toBe('loading')
  await perform(ready.resolve)
  expect(text()).toBe('tiles')
})

test('the promise of a dependency does not suspend', async () => {
  const [user, requests] = remoteAtom('user')
  const greeting = ion('greeting', ({ get }) => `Hello ${get(user).data ?? 'stranger'}`)
  await show(loading(<Value of={greeting} />))
  expect(text()).toBe('Hello stranger')
  await perform(() => requests[0].resolve('Ada'))
  expect(text()).toBe('Hello Ada')
})

test('the outcome of a replaced promise is not shown', async () => {
  const [user, requests] = remoteAtom('user')
  await show(loading(<Data of={user} />))
  await perform(() => ecosystem.getInstance(user).invalidate())
  await perform(() => requests[0].reject(new Error('stale')))
  expect(text()).toBe('loading')
  await perform(() => requests[1].resolve('Grace'))
  expect(text()).toBe('Grace')
})

test.each([
  ['on its first render', false],
  ['after it mounted', true],
])('a reader that something else suspends %s is subscribed afterwards', async (_, isMounted) => {
  const { Gate, open } = createGate()
  const count = atom('count', 0)
  const setCount = (value: number) => perform(() => ecosystem.getInstance(count).setState(value))
  const Count = () => <p>{`${useAtomValue(count)}/${useAtomSelector(({ get }) => get(count))}`}</p>
  const page = (isGated: boolean) => (
    <Loading>
      <Count />
      {isGated && <Gate />}
    </Loading>
  )
  if (isMounted) await show(page(false))
  await show(page(true))
  await setCount(1)
  await advance(60_000)
  await perform(open)
  expect(text()).toBe('1/1')
  await setCount(2)
  expect(text()).toBe('2/2')
})

test.each([
  ['a given ecosystem', show],
  ['no provider', showRoot],
  [
    'an ecosystem that the provider makes',
    (ui: ReactNode) => showRoot(<EcosystemProvider>{ui}</EcosystemProvider>),
  ],
])('an atom whose own effect resolves its promise loads, with %s', async (_, showPage) => {
  const socket = atom(
    'socket',
    () => {
      const opened = injectMemo(() => deferred(), [])
      injectEffect(() => opened.resolve(), [])
      return api(injectStore('open')).setPromise(opened.promise)
    },
    { ttl: 0 },
  )
  await showPage(loading(<Value of={socket} />))
  await advance()
  expect(text()).toBe('open')
})

describe.each([
  ['', show],
  [' under StrictMode', showStrict],
])('a ttl: 0 atom is fetched once%s', (_, showPage) => {
  test('however long it suspends', async () => {
    const [user, requests] = remoteAtom('user', { ttl: 0 })
    await showPage(loading(<Data of={user} />))
    await advance(600_000)
    await perform(() => requests[0].resolve('Ada'))
    expect(text()).toBe('Ada')
    expect(requests).toHaveLength(1)
    expect(dependentsOf('user')).toEqual(['useAtomValue'])
    unmount()
    expect(nodeIds()).toEqual([])
  })

  test('when it uses injectPromise', async () => {
    const response = deferred<string>()
    const load = jest.fn(() => response.promise)
    const user = atom('user', () => injectPromise(load, []), { ttl: 0 })
    await showPage(loading(<Data of={user} />))
    await perform(() => response.resolve('Ada'))
    expect(text()).toBe('Ada')
    expect(load).toHaveBeenCalledTimes(1)
  })

  test.each(['its own component', 'a sibling'])('while %s waits for a slower one', async who => {
    const [user, userRequests] = remoteAtom('user', { ttl: 0 })
    const [posts, postRequests] = remoteAtom('posts', { ttl: 0 })
    const Profile = () => <p>{`${useAtomValue(user).data} ${useAtomValue(posts).data}`}</p>
    const siblings = [<Data key="user" of={user} />, <Data key="posts" of={posts} />]
    await showPage(loading(who === 'a sibling' ? siblings : <Profile />))
    await perform(() => userRequests[0].resolve('Ada'))
    await advance(60_000)
    await perform(() => postRequests[0].resolve('notes'))
    expect([userRequests.length, postRequests.length]).toEqual([1, 1])
    expect(text()).toBe('Ada notes')
  })

  test('when it is rejected', async () => {
    const [user, requests] = remoteAtom('user', { ttl: 0 })
    await showPage(<Catch>{loading(<Data of={user} />)}</Catch>)
    await perform(() => requests[0].reject(new Error('offline')))
    expect(text()).toBe('failed')
    expect(requests).toHaveLength(1)
    await advance(10_000)
    expect(nodeIds()).toEqual([])
  })

  test('when a mounted reader moves to it', async () => {
    const [user, requests] = remoteAtom('user', { ttl: 0 })
    const guest = atom('guest', { data: 'guest' }, { ttl: 0 })
    await showPage(loading(<Data of={guest} />))
    await showPage(loading(<Data of={user} />))
    await advance(60_000)
    await perform(() => requests[0].resolve('Ada'))
    expect(text()).toBe('Ada')
    expect(requests).toHaveLength(1)
    expect(nodeIds()).toEqual(['user'])
  })
})
