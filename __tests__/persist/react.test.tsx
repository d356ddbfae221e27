/** @jest-environment jsdom */
import { act, cleanup, render } from '@testing-library/react'
import { Fragment, type ReactNode, StrictMode, Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { injectPersistedStore } from 'ionium/persist'
import {
  api,
  atom,
  createEcosystem,
  EcosystemProvider,
  injectEffect,
  ion,
  useAtomSelector,
  useAtomValue,
} from 'ionium/react'
import { persisted, recordOf, SlowStorage } from './support.js'

const theme = persisted('light')
const loud = ion('loud', ({ get }) => get(theme).toUpperCase())

let shown: string[] = []

function Text({ useText }: { useText: () => string }) {
  const text = useText()
  if (shown.at(-1) !== text) shown.push(text)
  return <p>{text}</p>
}

function serve(ui: ReactNode, request = createEcosystem({ ssr: true })) {
  const html = renderToString(<EcosystemProvider ecosystem={request}>{ui}</EcosystemProvider>)
  shown = []
  return { html, snapshot: request.dehydrate() }
}

/** Hydrates `html`, checks that React had no complaint, and returns the text on the page. */
async function hydrate(html: string, ui: ReactNode) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  const paragraph = container.querySelector('p')!
  const complain = jest.spyOn(console, 'error')
  await act(
    async () =>
      void render(ui, { container, hydrate: true, onRecoverableError: complain as never }),
  )
  expect(complain).not.toHaveBeenCalled()
  expect(paragraph.isConnected).toBe(true)
  return paragraph.textContent
}

afterEach(cleanup)

describe.each<[string, () => string, (state: string) => string]>([
  ['the atom', () => useAtomValue(theme), state => state],
  ['an ion', () => useAtomValue(loud), state => state.toUpperCase()],
  ['a selector', () => useAtomSelector(({ get }) => `${get(theme)}!`), state => `${state}!`],
])('a reader of %s', (_, useText, textOf) => {
  const ui = <Text useText={useText} />

  beforeEach(() => {
    shown = []
    localStorage.setItem('prefs', recordOf('dark'))
  })

  test.each([
    ['', Fragment],
    [' in StrictMode', StrictMode],
  ])("hydrates with the server's value and then shows the stored one%s", async (_, Mode) => {
    const page = (
      <Mode>
        <EcosystemProvider>{ui}</EcosystemProvider>
      </Mode>
    )
    expect(await hydrate(serve(ui).html, page)).toBe(textOf('dark'))
    expect(shown).toEqual(['light', 'dark'].map(textOf))
  })

  test("hydrates with a snapshot's value, which is not stored", async () => {
    const request = createEcosystem({ ssr: true })
    request.getInstance(theme).setState('served')
    const { html, snapshot } = serve(ui, request)

    await hydrate(
      html,
      <EcosystemProvider snapshot={{ prefs: snapshot.prefs }}>{ui}</EcosystemProvider>,
    )
    expect(shown).toEqual(['served', 'dark'].map(textOf))
    expect({ ...localStorage }).toEqual({ prefs: recordOf('dark') })
  })

  test('hydrates from a full snapshot though storage was read before', async () => {
    const { html, snapshot } = serve(ui)
    const ecosystem = createEcosystem()
    ecosystem.get(theme)
    await hydrate(
      html,
      <EcosystemProvider ecosystem={ecosystem} snapshot={snapshot}>
        {ui}
      </EcosystemProvider>,
    )
    expect(shown).toEqual(['light', 'dark'].map(textOf))
  })

  test('shows the stored value at once where there is no server HTML', () => {
    render(<EcosystemProvider>{ui}</EcosystemProvider>)
    expect(shown).toEqual([textOf('dark')])
  })
})

test('an updater that runs during hydration builds on the stored state', async () => {
  localStorage.setItem('visits', recordOf(41))
  const visits = atom('visits', () => {
    const store = injectPersistedStore(0)
    injectEffect(() => void store.setState(count => count + 1), [], { synchronous: true })
    return store
  })
  const useVisits = () => String(useAtomValue(visits))
  const ui = <Text useText={useVisits} />

  expect(await hydrate(serve(ui).html, <EcosystemProvider>{ui}</EcosystemProvider>)).toBe('42')
  expect({ ...localStorage }).toEqual({ visits: recordOf(42) })
})

test('a component can suspend until slow storage has been read', async () => {
  const storage = new SlowStorage({ slow: recordOf('dark') })
  const slow = atom('slow', () => {
    const store = injectPersistedStore('light', { storage })
    return api(store).setPromise(store.promise)
  })
  const useSlow = () => useAtomValue(slow)
  shown = []
  const { container } = await act(async () =>
    render(
      <EcosystemProvider ecosystem={createEcosystem()}>
        <Suspense fallback="Loading">
          <Text useText={useSlow} />
        </Suspense>
      </EcosystemProvider>,
    ),
  )
  expect(container.textContent).toBe('Loading')

  await act(() => storage.drain())
  expect([container.textContent, shown]).toEqual(['dark', ['dark']])
})
