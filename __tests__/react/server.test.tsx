import { PassThrough } from 'node:stream'
import { text as readText } from 'node:stream/consumers'
import { type ReactNode } from 'react'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import {
  api,
  atom,
  createEcosystem,
  type Ecosystem,
  EcosystemProvider,
  getEcosystem,
  injectEffect,
  settle,
  useAtomInstance,
  useAtomSelector,
  useAtomState,
  useAtomValue,
  useEcosystem,
} from 'ionium/react'
import { collectGarbage } from '../support/collectGarbage.js'
import { Data, Loading, Value } from './support/components.js'
import { remoteAtom } from './support/requests.js'
import { ecosystem, takeLogs } from './support/sandbox.js'

const user = atom('user', 'guest', { ttl: 0 })

function Greeting() {
  useAtomInstance(user)
  const values = [
    useAtomValue(user),
    useAtomState(user)[0],
    useAtomSelector(({ get }) => get(user)),
  ]
  return <p>{[...new Set(values)].join()}</p>
}

const page = (props: Parameters<typeof EcosystemProvider>[0], ui: ReactNode = <Greeting />) => (
  <EcosystemProvider {...props}>{ui}</EcosystemProvider>
)

test('every hook renders with no window, logs nothing and adds no dependent', () => {
  expect(renderToString(page({ ecosystem }))).toBe('<p>guest</p>')
  const edges = Object.values(ecosystem.viewGraph()).flatMap(node => node.dependents)
  expect(edges.filter(edge => edge.operation !== 'get')).toEqual([])
})

test('a snapshot is applied before the children render', () => {
  expect(renderToString(page({ snapshot: { user: 'Ada' } }))).toBe('<p>Ada</p>')
})

test('what the server wrote after a snapshot is what it renders', () => {
  const request = createEcosystem({ ssr: true })
  request.hydrate({ user: 'cached' })
  request.getInstance(user).setState('Ada')
  expect(renderToString(page({ ecosystem: request }))).toBe('<p>Ada</p>')
})

test('requests never share an ecosystem through an id prop', () => {
  const names = Array.from({ length: 100 }, (_, index) => `user ${index}`)
  const responses = names.map(name =>
    renderToString(page({ id: 'app', overrides: [user.override(name)] })),
  )
  expect(responses).toEqual(names.map(name => `<p>${name}</p>`))
  expect(getEcosystem('app')).toBeUndefined()
})

test('an ecosystem that a provider makes leaves nothing running, even without ssr', async () => {
  const connect = jest.fn()
  const socket = atom('socket', () => (injectEffect(connect, []), 'offline'))
  renderToString(page({}, <Value of={socket} />))
  await jest.advanceTimersByTimeAsync(0)
  expect(connect).not.toHaveBeenCalled()
  expect(jest.getTimerCount()).toBe(0)
})

test('with ssr not even a synchronous effect runs', async () => {
  const connect = jest.fn()
  const socket = atom('socket', () => (injectEffect(connect, [], { synchronous: true }), 'offline'))
  expect(renderToString(page({ ssr: true }, <Value of={socket} />))).toBe('<p>offline</p>')
  await jest.advanceTimersByTimeAsync(60_000)
  expect(connect).not.toHaveBeenCalled()
})

test.each([
  ['is passed in', () => ({ ecosystem: createEcosystem({ ssr: true }) })],
  ['the provider makes', () => ({ id: 'app' })],
])("a request's ecosystem that %s can be collected", async (_, createProps) => {
  const requests: WeakRef<Ecosystem>[] = []
  function Request() {
    requests.push(new WeakRef(useEcosystem()))
    return <Greeting />
  }
  for (let index = 0; index < 20; index++) renderToString(page(createProps(), <Request />))
  await collectGarbage()
  // React itself may remember its latest render.
  expect(requests.slice(0, -1).filter(request => request.deref())).toHaveLength(0)
})

test('a stream sends the fallback, then the data of a ttl: 0 atom fetched once', async () => {
  const [profile, requests] = remoteAtom('profile', { ttl: 0 })
  const response = new PassThrough()
  const boundary = (
    <main>
      <Loading>
        <Data of={profile} />
      </Loading>
    </main>
  )
  await new Promise<void>(onShellReady => {
    renderToPipeableStream(page({}, boundary), { onShellReady }).pipe(response)
  })
  await jest.advanceTimersByTimeAsync(60_000)
  requests[0].resolve('Ada')
  expect(await readText(response)).toMatch(/<p>loading<\/p>.*<p>Ada<\/p>/s)
  expect(requests).toHaveLength(1)
})

test('data that has settled renders without a boundary', async () => {
  const profile = atom('profile', () => api(Promise.resolve('Ada')))
  const request = createEcosystem({ ssr: true })
  request.getInstance(profile)
  await settle(request)
  expect(renderToString(page({ ecosystem: request }, <Data of={profile} />))).toBe('<p>Ada</p>')
})

test('rendering with no provider warns once that requests share an ecosystem', () => {
  expect(renderToString(<Greeting />)).toBe('<p>guest</p>')
  renderToString(<Greeting />)
  expect(takeLogs()).toEqual([expect.stringMatching(/provider/i)])
})

test('rendering with no provider does not warn in production', () => {
  jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' })
  jest.isolateModules(() => {
    const { createElement } = jest.requireActual('react')
    const server = jest.requireActual('react-dom/server')
    const copy = jest.requireActual('ionium/react')
    const Name = () => copy.useAtomValue(copy.atom('name', 'guest'))
    expect(server.renderToString(createElement(Name))).toBe('guest')
  })
  expect(takeLogs()).toEqual([])
})
