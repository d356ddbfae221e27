/** @jest-environment jsdom */
import { render } from '@testing-library/react'
import { Fragment, type ReactNode, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { atomAction, atomState, storeOf } from 'ionium/functions'
import {
  api,
  atom,
  type AtomGetters,
  createEcosystem,
  EcosystemProvider,
  injectAtomValue,
  injectEffect,
  injectMemo,
  injectStore,
  ion,
  settle,
  useAtomSelector,
  useAtomState,
  useAtomValue,
  useReadAtom,
} from 'ionium/react'
import { createGate, Data, Loading, Value } from './support/components.js'
import { advance, perform, text, unmount } from './support/page.js'
import { remoteAtom } from './support/requests.js'
import { ecosystem, nodeIds, takeLogs } from './support/sandbox.js'

const price = atom('price', 0, { ttl: 0 })
const total = ion('total', ({ get }) => get(price) * 2, { ttl: 0 })
const times = ({ get }: AtomGetters, factor: number) => get(price) * factor
const setPrice = (value: number) => perform(() => ecosystem.getInstance(price).setState(value))

/** Hydrates `html`, and returns a check that React kept the server's elements. */
async function hydrate(html: string, ui: ReactNode) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  const elements = [...container.querySelectorAll('p')]
  const onRecoverableError = jest.fn()
  await perform(() => render(ui, { container, hydrate: true, onRecoverableError }))
  return function expectNoMismatch() {
    expect(onRecoverableError).not.toHaveBeenCalled()
    expect(elements.filter(element => !element.isConnected)).toEqual([])
  }
}

function serve(ui: ReactNode, request = createEcosystem({ ssr: true })) {
  const html = renderToString(<EcosystemProvider ecosystem={request}>{ui}</EcosystemProvider>)
  expect(takeLogs()).toEqual([])
  return { html, snapshot: JSON.parse(JSON.stringify(request.dehydrate())) }
}

function servePrice(ui: ReactNode) {
  const request = createEcosystem({ ssr: true })
  request.getInstance(price).setState(10)
  return serve(ui, request)
}

describe.each<[string, () => number, number]>([
  ['useAtomValue', () => useAtomValue(price), 1],
  ['useAtomState', () => useAtomState(price)[0], 1],
  ['an ion', () => useAtomValue(total), 2],
  ['a stable selector', () => useAtomSelector(times, 3), 3],
  [
    'an inline selector',
    () => useAtomSelector(({ get, select }) => get(total) + select(times, 3)),
    5,
  ],
  [
    'a selector that returns a fresh object',
    () => useAtomSelector(({ get }) => [get(price)])[0],
    1,
  ],
])('%s', (_, useAmount, factor) => {
  const renders: number[] = []
  function Amount() {
    renders.push(useAmount())
    return <p>{renders.at(-1)}</p>
  }

  test('hydrates in one render, and then follows writes', async () => {
    const { html, snapshot } = servePrice(<Amount />)
    renders.length = 0
    const expectNoMismatch = await hydrate(
      html,
      <EcosystemProvider ecosystem={ecosystem} snapshot={snapshot}>
        <Amount />
      </EcosystemProvider>,
    )
    expect(renders).toEqual([10 * factor])
    await setPrice(11)
    expect(text()).toBe(`${11 * factor}`)
    expectNoMismatch()
  })

  test.each([
    ['the snapshot prop', Fragment, true],
    ['the snapshot prop under StrictMode', StrictMode, true],
    ['ecosystem.hydrate', Fragment, false],
  ])("hydrates late with the server's value from %s, then updates", async (_, Mode, isProp) => {
    const { Gate, open } = createGate()
    const page = (Code: typeof Gate | typeof Fragment) => (
      <main>
        <Value of={price} />
        <Loading>
          <Code>
            <Amount />
          </Code>
        </Loading>
      </main>
    )
    const { html, snapshot } = servePrice(page(Fragment))
    renders.length = 0
    if (!isProp) ecosystem.hydrate(snapshot)
    const expectNoMismatch = await hydrate(
      html,
      <Mode>
        <EcosystemProvider ecosystem={ecosystem} snapshot={isProp ? snapshot : undefined}>
          {page(Gate)}
        </EcosystemProvider>
      </Mode>,
    )
    await setPrice(11)
    expect(text()).toBe(`11 ${10 * factor}`)

    await perform(open)
    expect(renders[0]).toBe(10 * factor)
    expect(text()).toBe(`11 ${11 * factor}`)
    await setPrice(12)
    expect(text()).toBe(`12 ${12 * factor}`)
    expectNoMismatch()

    unmount()
    await advance(10_000)
    expect(nodeIds()).toEqual([])
  })
})

test('a late boundary gets the state of a function atom that the first hydrated reader showed', async () => {
  const { Gate, open } = createGate()
  function $count() {
    const [count, setCount] = atomState(0)
    atomAction(setCount, [])
    return count
  }
  const Count = () => <p>{useReadAtom($count)}</p>
  const page = (Code: typeof Gate | typeof Fragment) => (
    <main>
      <Count />
      <Loading>
        <Code>
          <Count />
        </Code>
      </Loading>
    </main>
  )
  const expectNoMismatch = await hydrate(
    serve(page(Fragment)).html,
    <EcosystemProvider ecosystem={ecosystem}>{page(Gate)}</EcosystemProvider>,
  )
  await perform(() => storeOf(ecosystem).dispatch($count)(1))
  await perform(open)
  expect(text()).toBe('1 1')
  expectNoMismatch()
})

test('a late boundary works out an ion whose earlier input leads to an atom that has yet to be made', async () => {
  const { Gate, open } = createGate()
  const label = atom('label', (amount: number) => `client ${amount}`)
  const shown = ion('shown', ({ get }) => get(label, [get(price)]))
  const page = (Code: typeof Gate | typeof Fragment) => (
    <main>
      <Value of={price} />
      <Loading>
        <Code>
          <Value of={shown} />
        </Code>
      </Loading>
    </main>
  )
  const request = createEcosystem({ ssr: true })
  request.getInstance(label, [0]).setState('server')
  const { html } = serve(page(Fragment), request)
  const expectNoMismatch = await hydrate(
    html,
    <EcosystemProvider ecosystem={ecosystem} snapshot={request.dehydrate({ exclude: [shown] })}>
      {page(Gate)}
    </EcosystemProvider>,
  )
  await setPrice(1)
  await perform(open)
  expect(text()).toBe('1 client 1')
  expectNoMismatch()
})

test("a late boundary gets the server's value through the atom's hydrate function", async () => {
  const { Gate, open } = createGate()
  const tags = atom('tags', new Set(['new']), {
    dehydrate: set => [...set],
    hydrate: list => new Set(list as string[]),
  })
  const Tags = () => (
    <p>{`${useAtomValue(tags).size}/${useAtomSelector(({ get }) => get(tags).size)}`}</p>
  )
  const { html, snapshot } = serve(
    <Loading>
      <Tags />
    </Loading>,
  )
  const expectNoMismatch = await hydrate(
    html,
    <EcosystemProvider ecosystem={ecosystem} snapshot={snapshot}>
      <Loading>
        <Gate>
          <Tags />
        </Gate>
      </Loading>
    </EcosystemProvider>,
  )
  await perform(() => ecosystem.getInstance(tags).setState(new Set(['new', 'sale'])))
  await perform(open)
  expect(text()).toBe('2/2')
  expectNoMismatch()
})

test('data fetched on the server hydrates while the browser refreshes it', async () => {
  const [user, requests] = remoteAtom('user')
  const request = createEcosystem({
    ssr: true,
    overrides: [atom('user', () => api(Promise.resolve('Ada')))],
  })
  request.getInstance(user)
  await settle(request)
  const profile = (
    <Loading>
      <Data of={user} />
    </Loading>
  )
  const { html, snapshot } = serve(profile, request)
  const expectNoMismatch = await hydrate(
    html,
    <EcosystemProvider snapshot={snapshot}>{profile}</EcosystemProvider>,
  )
  expect(text()).toBe('Ada')
  await perform(() => requests[0].resolve('Grace'))
  expect(text()).toBe('Grace')
  expectNoMismatch()
})

test('a reader that mounts after hydration starts from the current value', async () => {
  const renders: number[] = []
  function Details() {
    renders.push(useAtomValue(price))
    return null
  }
  const Page = () => (useAtomValue(price) > 10 ? <Details /> : <p>cheap</p>)
  const { html, snapshot } = servePrice(<Page />)
  await hydrate(
    html,
    <EcosystemProvider ecosystem={ecosystem} snapshot={snapshot}>
      <Page />
    </EcosystemProvider>,
  )
  await setPrice(11)
  expect(renders).toEqual([11])
})

test('hydrating with no provider is not mistaken for a server render', async () => {
  const expectNoMismatch = await hydrate('<p>0</p>', <Value of={price} />)
  expectNoMismatch()
  expect(takeLogs()).toEqual([])
})

describe('a late boundary hydrates an atom that was not sent, though its source has changed', () => {
  const effect = jest.fn()

  test.each<[string, (getters: AtomGetters) => unknown]>([
    ['an ion', ({ get }) => get(price) * 2],
    ['an ion over an ion and a selector', ({ get, select }) => get(total) + select(times, 0)],
    [
      "one that returns its source's store",
      ({ get }) => get(ion('alias', ({ getInstance }) => getInstance(price).store)) * 2,
    ],
    ['one with exports', ({ get }) => api(get(price) * 2).setExports({})],
    [
      'one with injectors',
      () => {
        const amount = injectAtomValue(price)
        injectEffect(effect, [], { synchronous: true })
        return injectMemo(() => amount * 2, [amount])
      },
    ],
    [
      'one with a store',
      ({ get }) => {
        const store = injectStore(0)
        store.setState(get(price) * 2)
        return store
      },
    ],
  ])('%s', async (_, factory) => {
    effect.mockClear()
    const derived = ion('derived', factory)
    const page = (late: ReactNode) => [
      <Value key="a" of={price} />,
      <Loading key="b">{late}</Loading>,
    ]
    const { html } = servePrice(page(<Value of={derived} />))
    const { Gate, open } = createGate()
    const expectNoMismatch = await hydrate(
      html,
      <EcosystemProvider ecosystem={ecosystem} snapshot={{ price: 10 }}>
        {page(
          <Gate>
            <Value of={derived} />
          </Gate>,
        )}
      </EcosystemProvider>,
    )
    await setPrice(11)
    await perform(open)
    expect(text()).toBe('11 22')
    expectNoMismatch()
    expect(effect.mock.calls.length).toBeLessThan(2)
  })
})

test("a late boundary's own snapshot does not undo what the user has done since the page came", async () => {
  const page = (
    owner: typeof ecosystem,
    Wrapper: typeof Fragment | ReturnType<typeof createGate>['Gate'],
  ) => (
    <Loading>
      <Wrapper>
        <EcosystemProvider ecosystem={owner} snapshot={{ price: 10 }}>
          <Value of={price} />
        </EcosystemProvider>
      </Wrapper>
    </Loading>
  )
  const request = createEcosystem({ ssr: true })
  const { html } = serve(page(request, Fragment), request)
  const { Gate, open } = createGate()
  const expectNoMismatch = await hydrate(
    html,
    <EcosystemProvider ecosystem={ecosystem}>{page(ecosystem, Gate)}</EcosystemProvider>,
  )
  await setPrice(11)
  await perform(open)
  expect(text()).toBe('11')
  expectNoMismatch()
})
