/** @jest-environment jsdom */
import { type ReactNode, startTransition, StrictMode, useEffect, useState } from 'react'
import { hydrateRoot, type Root } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import {
  api,
  atom,
  type AtomGetters,
  type Ecosystem,
  EcosystemProvider,
  ion,
  useAtomSelector,
  useAtomValue,
  useEcosystem,
} from 'ionium/react'
import { Loading } from './support/components.js'
import { perform, show, showStrict, text, unmount } from './support/page.js'
import { deferred } from './support/requests.js'
import { ecosystem, nodeIds } from './support/sandbox.js'

const never = new Promise(() => {})

describe('an inline selector that turns to another atom during a transition', () => {
  const page = atom('page', 1)
  const cell = atom('cell', (id: string) => `${id}0`)
  let pick: (id: string) => void

  function Picked({ onPick }: { onPick?: () => void }) {
    const [id, setId] = useState('a')
    pick = setId
    useEffect(() => (id === 'b' ? onPick?.() : undefined), [id])
    return <p>{useAtomSelector(({ get }) => `${get(page)}:${get(cell, [id])}`)}</p>
  }
  function Page() {
    if (useAtomValue(page) === 2) throw never
    return <p>page</p>
  }
  async function turnPageAndPick(readers: ReactNode) {
    await show(
      <>
        {readers}
        <Loading>
          <Page />
        </Loading>
      </>,
    )
    await perform(() => startTransition(() => void ecosystem.getInstance(page).setState(2)))
    await perform(() => pick('b'))
  }

  test('leaves the transition pending', async () => {
    await turnPageAndPick(<Picked />)
    expect(text()).toBe('1:b0 page')
  })

  test('follows that atom from then on', async () => {
    const Plain = () => <p>{useAtomValue(cell, ['b'])}</p>
    await turnPageAndPick(
      <>
        <Picked onPick={() => void ecosystem.getInstance(cell, ['b']).setState('b1')} />
        <Plain />
      </>,
    )
    expect(text()).toMatch(/:b1 b1/)
  })
})

test('a transition that builds on a suspended one waits with it, and shows no fallback', async () => {
  const page = atom('page', 1)
  const isOpen = atom('isOpen', false)
  const title = ion('title', ({ get }) => (get(page) === 2 && get(isOpen) ? 'details' : 'list'))
  const Title = () => <p>{useAtomValue(title)}</p>
  const loaded = deferred<void>()
  let isLoaded = false
  function Page() {
    const number = useAtomValue(page)
    if (number === 2 && !isLoaded) throw loaded.promise
    return <p>page{number}</p>
  }
  await show(
    <Loading>
      <Title />
      <Page />
    </Loading>,
  )

  await perform(() => startTransition(() => void ecosystem.getInstance(page).setState(2)))
  await perform(() => startTransition(() => void ecosystem.getInstance(isOpen).setState(true)))
  expect(text()).toBe('list page1')

  await perform(() => ((isLoaded = true), loaded.resolve()))
  expect(text()).toBe('details page2')
})

test('under StrictMode, an inline selector inside another leaves nothing behind', async () => {
  const count = atom('count', 1, { ttl: 0 })
  function Count() {
    const inner = ({ get }: AtomGetters) => get(count)
    return <p>{useAtomSelector(({ select }) => select(inner))}</p>
  }

  await showStrict(<Count />)
  unmount()

  expect(nodeIds()).toEqual([])
})

test('a waterfall keeps its first answer while another reader of that comes and goes', async () => {
  const answers = [deferred<string>(), deferred<string>()]
  const fetch = jest.fn((step: number) => api(answers[step].promise))
  const query = atom('query', fetch, { ttl: 0 })
  let setPeeking: (isPeeking: boolean) => void

  const Peek = () => void useAtomValue(query, [0], { suspend: false })
  function Toggle() {
    const [isPeeking, set] = useState(false)
    setPeeking = set
    return isPeeking && <Peek />
  }
  const Both = () => <p>{`${useAtomValue(query, [0]).data}${useAtomValue(query, [1]).data}`}</p>

  await show(
    <>
      <Toggle />
      <Loading>
        <Both />
      </Loading>
    </>,
  )
  await perform(() => answers[0].resolve('A'))
  await perform(() => setPeeking(true))
  await perform(() => setPeeking(false))
  await perform(() => answers[1].resolve('B'))

  expect(text()).toBe('AB')
  expect(fetch).toHaveBeenCalledTimes(2)
})

describe('hydrating', () => {
  let root: Root
  const hydrate = async (html: string, app: ReactNode) => {
    const container = Object.assign(document.createElement('div'), { innerHTML: html })
    await perform(() => (root = hydrateRoot(container, app)))
    return container
  }
  afterEach(() => perform(() => root.unmount()))

  test('providers with one id end up with one ecosystem', async () => {
    const seen: Ecosystem[] = []
    const Probe = ({ index }: { index: number }) => void (seen[index] = useEcosystem())
    const providers = [0, 1].map(index => (
      <EcosystemProvider id="app" key={index}>
        <Probe index={index} />
      </EcosystemProvider>
    ))

    await hydrate('', providers)

    expect(seen[1]).toBe(seen[0])
  })

  test('under StrictMode cleans up after every onReady', async () => {
    const cleanup = jest.fn()
    const onReady = jest.fn(() => cleanup)

    await hydrate(
      '',
      <StrictMode>
        <EcosystemProvider onReady={onReady} />
      </StrictMode>,
    )
    await perform(() => root.unmount())

    expect(cleanup).toHaveBeenCalledTimes(onReady.mock.calls.length)
  })

  test('a late boundary matches on an atom that the shell read only through an ion', async () => {
    const price = atom('price', 1)
    const total = ion('total', ({ get }) => get(price) * 10)
    const code = deferred<void>()
    let isLoaded = true
    const Total = () => <p>{useAtomValue(total)}</p>
    function Price() {
      if (!isLoaded) throw code.promise
      return <Shown />
    }
    const Shown = () => <p>{useAtomValue(price)}</p>
    const app = (props: { ecosystem: Ecosystem } | { ssr: true }) => (
      <EcosystemProvider {...props}>
        <Total />
        <Loading>
          <Price />
        </Loading>
      </EcosystemProvider>
    )

    const html = renderToString(app({ ssr: true }))
    isLoaded = false
    const container = await hydrate(html, app({ ecosystem }))
    await perform(() => ecosystem.getInstance(price).setState(2))
    isLoaded = true
    await perform(code.resolve)

    expect(container.textContent).toBe('202')
  })
})
