/** @jest-environment jsdom */
import { startTransition, useState } from 'react'
import {
  api,
  asyncIon,
  atom,
  ion,
  retryFailed,
  useAtomData,
  useAtomState,
  useAtomValue,
} from 'ionium/react'
import { Catch, Loading } from './support/components.js'
import { click, perform, show, showHook, showStrict, text } from './support/page.js'
import { deferred } from './support/requests.js'
import { ecosystem, takeLogs } from './support/sandbox.js'

const page = atom('page', 1)

function remote(ttl?: number) {
  const requests: ReturnType<typeof deferred<string>>[] = []
  const request = () => requests[requests.push(deferred<string>()) - 1].promise
  return [
    asyncIon('user', ({ get }) => (get(page), request()), { ttl }),
    requests,
    request,
  ] as const
}

const Data = ({ of }: { of: any }) => <p>{String(useAtomData(of, []))}</p>
const guarded = (of: any, key = 0) => (
  <Catch key={key}>
    <Loading>
      <Data of={of} />
    </Loading>
  </Catch>
)

describe.each<[string, (user: any, request: () => Promise<string>) => any]>([
  ['an async ion', user => user],
  ['one that needs another', user => asyncIon('name', async ({ need }) => need(user), { ttl: 0 })],
  ['an ion that passes a state on', user => ion('same', ({ get }) => get(user))],
  ['a promise atom', (_, request) => ion('promised', ({ get }) => (get(page), api(request())))],
])('%s', (_, define) => {
  test('suspends, keeps the old screen in a transition, and suspends again without one', async () => {
    const [user, requests, request] = remote(0)
    await showStrict(guarded(define(user, request)))
    const seen = [text()]
    const next = async (action: () => unknown) => (await perform(action), seen.push(text()))
    await next(() => requests[0].resolve('Ada'))
    await next(() => startTransition(() => void ecosystem.getInstance(page).setState(2)))
    await next(() => requests[1].resolve('Bo'))
    await next(() => ecosystem.getInstance(page).setState(3))
    await next(() => requests[2].resolve('Cy'))
    expect(seen).toEqual(['loading', 'Ada', 'Ada', 'Bo', 'loading', 'Cy'])
  })

  test("throws its error, and a boundary's first retry recovers", async () => {
    const [user, requests, request] = remote(0)
    const template = define(user, request)
    function App() {
      const [tries, setTries] = useState(0)
      return [
        guarded(template, tries),
        <button key="retry" onClick={() => (retryFailed(ecosystem), setTries(tries + 1))}>
          Retry
        </button>,
      ]
    }
    await show(<App />)
    await perform(() => requests[0].reject(new Error('500')))
    expect(text()).toBe('failed')
    takeLogs()
    await click('Retry')
    await perform(() => requests[1].resolve('Ada'))
    expect([text(), requests.length]).toEqual(['Ada', 2])
  })
})

test('a refresh suspends nobody, and renders a reader of the data only if that changes', async () => {
  const [user, requests] = remote()
  ecosystem.getInstance(user).exports.setData('Ada')
  const { renders } = await showHook(() => useAtomData(user))
  const { refresh } = ecosystem.getInstance(user).exports
  for (const end of [
    () => requests[1].resolve('Ada'),
    () => requests[2].reject(new Error('500')),
    () => requests[3].resolve('Bo'),
  ]) {
    await perform(refresh)
    await perform(end)
  }
  expect(renders).toEqual(['Ada', 'Bo'])
})

test("useAtomState's setter carries refresh and setData", async () => {
  const [user] = remote()
  ecosystem.getInstance(user).exports.setData('Ada')
  const { latest } = await showHook(() => useAtomState(user))
  await perform(latest()[1].refresh)
  expect(latest()[0]).toMatchObject({ data: 'Ada', isRefreshing: true })
  await perform(() => latest()[1].setData('Bo'))
  expect(latest()[0]).toMatchObject({ data: 'Bo', isRefreshing: false })
})

test('plain data never suspends, and an error that is thrown at once reaches every reader', async () => {
  const size = asyncIon('size', ({ get }) => Array(get(page)).length)
  const State = () => <p>{useAtomValue(size).data}</p>
  await show([
    guarded(size),
    <Catch key="state">
      <State />
    </Catch>,
    <Data key="plain" of={page} />,
  ])
  expect(text()).toBe('1 1 1')
  await perform(() => ecosystem.getInstance(page).setState(-1))
  expect(text()).toBe('failed failed -1')
  takeLogs()
})
