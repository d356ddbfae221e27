/** @jest-environment jsdom */
import { read } from 'ionium/functions'
import {
  api,
  atom,
  EcosystemProvider,
  injectEffect,
  injectMemo,
  useAtomInstance,
  useAtomValue,
  useEcosystem,
  useReadAsyncAtom,
} from 'ionium/react'
import { Activity, memo, type ReactNode, useMemo, useState } from 'react'
import { setImmediate } from 'node:timers/promises'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Catch, Data, Loading, Value } from './support/components.js'
import { advance, perform, show, showRoot, text } from './support/page.js'
import { deferred, remoteAtom } from './support/requests.js'
import { ecosystem, nodeIds, takeLogs } from './support/sandbox.js'

const count = atom('count', 1)

test('retrying from an error boundary fetches a failed ttl: 0 query again', async () => {
  const [user, requests] = remoteAtom('user', { ttl: 0 })
  const attempt = (key: number) =>
    show(
      <Catch key={key}>
        <Loading>
          <Data of={user} />
        </Loading>
      </Catch>,
    )
  await attempt(0)
  await perform(() => requests[0].reject(new Error('offline')))

  for (let retry = 1; retry <= 7; retry++) {
    await advance(1000)
    await attempt(retry)
  }
  await perform(() => requests[1].resolve('Ada'))

  expect([text(), requests.length]).toEqual(['Ada', 2])
})

test('an abandoned render lets go of a promise that never settles, and a waiting one does not', async () => {
  const load = jest.fn((_name: string) => api(new Promise(() => {})))
  const feed = atom('feed', load, { ttl: 0 })
  const Feed = ({ name }: { name: string }) => void useAtomValue(feed, [name])
  const root = createRoot(document.createElement('div'))
  const showFeeds = (...names: string[]) =>
    flushSync(() =>
      root.render(
        <EcosystemProvider ecosystem={ecosystem}>
          {names.map(name => (
            <Loading key={name}>
              <Feed name={name} />
            </Loading>
          ))}
        </EcosystemProvider>,
      ),
    )

  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false })
  try {
    showFeeds('waiting', 'abandoned')
    showFeeds('waiting')
    for (let second = 0; second < 30; second++) {
      await jest.advanceTimersByTimeAsync(1000)
      for (let task = 0; task < 10; task++) await setImmediate()
    }
    expect(nodeIds()).toEqual(['feed-["waiting"]'])
    expect(load).toHaveBeenCalledTimes(2)
  } finally {
    root.unmount()
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
  }
})

test('a render that waits long for a function atom keeps what it has read', async () => {
  const session = atom('session', () => ({}), { ttl: 0 })
  const $report = jest.fn(() => {
    read(session)
    return new Promise(resolve => setTimeout(resolve, 9000, 'ready'))
  })
  const reports = new Set()
  function Report() {
    useAtomValue(session)
    return void reports.add(useReadAsyncAtom($report))
  }
  const root = createRoot(document.createElement('div'))

  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false })
  try {
    flushSync(() =>
      root.render(
        <EcosystemProvider ecosystem={ecosystem}>
          <Loading>
            <Report />
          </Loading>
        </EcosystemProvider>,
      ),
    )
    for (let second = 0; second < 12; second++) {
      await jest.advanceTimersByTimeAsync(1000)
      for (let task = 0; task < 10; task++) await setImmediate()
    }
    expect([...reports, $report.mock.calls.length]).toEqual(['ready', 1])
  } finally {
    root.unmount()
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
  }
})

describe('a provider that suspends before its first commit', () => {
  const user = atom('user', () => api(new Promise(resolve => setTimeout(resolve, 10, 'Ada'))))

  async function showApp(App: () => ReactNode) {
    await showRoot(
      <Catch>
        <Loading>
          <App />
        </Loading>
      </Catch>,
    )
    for (let retry = 0; retry < 30; retry++) await advance(10)
  }

  test('loads, if it has an id, an atom whose own effect has the answer', async () => {
    const socket = atom('socket', () => {
      const opened = injectMemo(() => deferred<string>(), [])
      injectEffect(() => opened.resolve('online'), [])
      return api(opened.promise)
    })
    await showApp(() => (
      <EcosystemProvider id="chat">
        <Data of={socket} />
      </EcosystemProvider>
    ))
    expect(text()).toBe('online')
  })

  test('loads with a warning if its props stay equal, and otherwise fails', async () => {
    await showApp(() => (
      <EcosystemProvider flags={['beta']}>
        <Data of={user} />
      </EcosystemProvider>
    ))
    expect(text()).toBe('Ada')
    expect(takeLogs()).toEqual([expect.stringContaining('Suspense boundary')])

    await showRoot(null)
    await showApp(() => (
      <EcosystemProvider context={{}}>
        <Data of={user} />
      </EcosystemProvider>
    ))
    expect(text()).toBe('failed')
  })
})

test('a render may hydrate an atom that is on screen', async () => {
  function Route() {
    const provided = useEcosystem()
    useMemo(() => provided.hydrate({ count: 5 }), [provided])
    return null
  }
  const shown = <Value key="shown" of={count} />
  await show([shown])

  await show([shown, <Route key="route" />])

  expect(text()).toBe('5')
})

// React 18 has no Activity.
if (Activity) {
  test("an atom's cleanup may set React state when a hidden reader unmounts", async () => {
    let setStatus!: (status: string) => void
    function Status() {
      const [status, set] = useState('open')
      setStatus = set
      return <p>{status}</p>
    }
    const feed = atom('feed', () => injectEffect(() => () => setStatus('closed'), []), { ttl: 0 })
    const Feed = memo(() => void useAtomValue(feed))
    const status = <Status key="status" />
    for (const mode of ['visible', 'hidden'] as const) {
      await show([
        status,
        <Activity key="tab" mode={mode}>
          <Feed />
        </Activity>,
      ])
      await advance()
    }

    await show([status])

    expect(text()).toBe('closed')
  })
}

test('what a render writes to an atom that is not on screen, the rest of that render reads', async () => {
  const seen: number[] = []
  const Child = () => void seen.push(useAtomValue(count))
  function Parent() {
    const instance = useAtomInstance(count)
    useState(() => instance.setState(4))
    return <Child />
  }
  await show(null)

  await show(<Parent />)

  expect(seen).toEqual([4])
})
