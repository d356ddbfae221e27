/** @jest-environment jsdom */
import { StrictMode } from 'react'
import {
  atom,
  type AtomGetters,
  createEcosystem,
  type Ecosystem,
  EcosystemProvider,
  getEcosystem,
  injectEffect,
  useAtomInstance,
  useAtomSelector,
  useAtomState,
  useAtomValue,
  useEcosystem,
} from 'ionium/react'
import { Data, Loading, Value } from './support/components.js'
import { advance, perform, showRoot, showStrict, text, unmount } from './support/page.js'
import { remoteAtom } from './support/requests.js'
import { cacheIds, dependentsOf, ecosystem, nodeIds } from './support/sandbox.js'

const count = atom('count', 1, { ttl: 0 })
const double = ({ get }: AtomGetters) => get(count) * 2
const setCount = (value: number) => perform(() => ecosystem.getInstance(count).setState(value))

function Counter({ factor = 3 }) {
  useAtomInstance(count)
  const values = [
    useAtomValue(count),
    useAtomState(count)[0],
    useAtomSelector(double),
    useAtomSelector(({ get }) => get(count) * factor),
  ]
  return <p>{values.join()}</p>
}

test('there is one dependent per hook call, and one cache per inline selector', async () => {
  await showStrict(<Counter />)
  await showStrict(<Counter factor={4} />)
  await advance(10_000)
  expect(cacheIds().map(id => dependentsOf(id))).toEqual([['useAtomSelector'], ['useAtomSelector']])
  expect(dependentsOf('count').sort().join(' ')).toBe(
    'get get useAtomInstance useAtomState useAtomValue',
  )
})

test('every hook is subscribed, in components added later too', async () => {
  await showStrict([<Counter key="a" />])
  await setCount(2)
  await showStrict([<Counter key="a" factor={5} />, <Counter key="b" />])
  expect(text()).toBe('2,2,4,10 2,2,4,6')
  await setCount(3)
  expect(text()).toBe('3,3,6,15 3,3,6,9')
})

test('unmounting leaves nothing behind, without waiting for a timer', async () => {
  await showStrict(<Counter />)
  await setCount(2)
  await showStrict(<Counter factor={4} />)
  unmount()
  expect(nodeIds()).toEqual([])
})

test('the replay causes no renders beyond those that React doubles', async () => {
  const renders = { plain: 0, hooked: 0 }
  const Plain = () => (renders.plain++, null)
  const Hooked = () => (renders.hooked++, Counter({}))
  await showStrict([<Plain key="plain" />, <Hooked key="hooked" />])
  await advance(10_000)
  expect(renders.hooked).toBe(renders.plain)
  await setCount(2)
  expect(renders.hooked).toBe(2 * renders.plain)
})

test.each<[string, (source: any) => unknown]>([
  ['an atom hook', source => useAtomValue(source)],
  ['an inline selector', source => useAtomSelector(({ get }) => get(source))],
])('the replay does not restart a ttl: 0 atom held by %s', async (_, useRead) => {
  const events: string[] = []
  const socket = atom(
    'socket',
    () => {
      events.push('create')
      injectEffect(() => (events.push('open'), () => events.push('close')), [])
    },
    { ttl: 0 },
  )
  function Status() {
    useRead(socket)
    return null
  }
  await showStrict(<Status />)
  await advance(60_000)
  expect(events).toEqual(['create', 'open'])
  unmount()
  expect(events).toEqual(['create', 'open', 'close'])
})

test('a changed key hands state over', async () => {
  await showStrict(<Counter key="a" />)
  await setCount(2)
  await showStrict(<Counter key="b" />)
  expect(text()).toBe('2,2,4,6')
})

test('an ecosystem swap fetches once in each, and empties both', async () => {
  const [user, requests] = remoteAtom('user', { ttl: 0 })
  const other = createEcosystem()
  const page = (provided: Ecosystem) => (
    <StrictMode>
      <EcosystemProvider ecosystem={provided}>
        <Loading>
          <Counter />
          <Data of={user} />
        </Loading>
      </EcosystemProvider>
    </StrictMode>
  )
  await showRoot(page(ecosystem))
  await perform(() => requests[0].resolve('Ada'))
  await setCount(2)
  await showRoot(page(other))
  await perform(() => requests[1].resolve('Grace'))
  expect(text()).toBe('1,1,2,3 Grace')
  expect(requests).toHaveLength(2)
  expect(nodeIds()).toEqual([])

  await advance(10_000)
  unmount()
  expect(nodeIds(other)).toEqual([])
})

test.each([
  ['an id', 'shop'],
  ['no id', undefined],
])('a provider with %s keeps a live ecosystem with its whole config', async (_, id) => {
  const region = atom('region', 'none')
  const live = new Set<Ecosystem>()
  let provided!: Ecosystem
  function Shop() {
    provided = useEcosystem()
    return [count, region].map(of => <Value key={of.key} of={of} />)
  }
  function onReady(ready: Ecosystem) {
    ready.getInstance(region).setState(ready.context.region)
    live.add(ready)
    return () => void live.delete(ready)
  }
  const config = { id, onReady, context: { region: 'north' }, overrides: [count.override(7)] }
  await showRoot(
    <StrictMode>
      <EcosystemProvider {...config}>
        <Shop />
      </EcosystemProvider>
    </StrictMode>,
  )
  await advance(10_000)
  expect(text()).toBe('7 north')
  expect(getEcosystem(provided.id)).toBe(provided)
  expect([...live].map(ready => ready === provided)).toEqual([true])
  await perform(() => provided.getInstance(count).setState(8))
  expect(text()).toBe('8 north')

  unmount()
  expect(getEcosystem(provided.id)).toBeUndefined()
  expect(live.size).toBe(0)
})
