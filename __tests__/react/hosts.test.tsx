/** @jest-environment jsdom */
import { render } from '@testing-library/react'
import * as React from 'react'
import * as jsxRuntime from 'react/jsx-runtime'
import * as ionium from 'ionium/react'
import { Data, Loading, Value } from './support/components.js'
import { advance, perform, show, showRoot, text, unmount } from './support/page.js'
import { remoteAtom } from './support/requests.js'
import { dependentsOf, ecosystem, nodeIds, takeLogs } from './support/sandbox.js'

const { Activity, StrictMode } = React
const { api, atom, EcosystemProvider, getEcosystem, useAtomSelector, useAtomValue } = ionium

const count = atom('count', 1, { ttl: 0 })
const setCount = (value: number, owner = ecosystem) => owner.getInstance(count).setState(value)
const Counter = () => <p>{`${useAtomValue(count)}/${useAtomSelector(({ get }) => -get(count))}`}</p>

// React 18 has no Activity.
if (Activity) {
  describe.each([
    ['a hidden Activity', React.Fragment],
    ['a hidden Activity under StrictMode', StrictMode],
  ])('%s', (_, Mode) => {
    const tab = (mode: 'hidden' | 'visible', children: React.ReactNode) =>
      showRoot(
        <Mode>
          <EcosystemProvider ecosystem={ecosystem}>
            <Activity mode={mode}>{children}</Activity>
          </EcosystemProvider>
        </Mode>,
      )

    test('keeps its holds, and reveals the newest value', async () => {
      const counter = <Counter />
      await tab('visible', counter)
      await tab('hidden', counter)
      await perform(() => setCount(2))
      await advance(60_000)
      await tab('visible', counter)
      expect(text()).toBe('2/-2')
      await perform(() => setCount(3))
      expect(text()).toBe('3/-3')
    })

    test('reveals the replacement of an instance that was destroyed meanwhile', async () => {
      const counter = <Counter />
      await tab('visible', counter)
      await tab('hidden', counter)
      await perform(() => ecosystem.addOverrides([count.override(7)]))
      await tab('visible', counter)
      expect(text()).toBe('7/-7')
    })

    test('fetches once for content that it renders ahead of time', async () => {
      const [user, requests] = remoteAtom('user', { ttl: 0 })
      const profile = (
        <Loading>
          <Data of={user} />
        </Loading>
      )
      await tab('hidden', profile)
      await perform(() => requests[0].resolve('Ada'))
      await advance(60_000)
      await tab('visible', profile)
      expect(text()).toBe('Ada')
      expect(requests).toHaveLength(1)
    })

    test('releases its readers when it is removed', async () => {
      await tab('visible', <Counter />)
      await advance(10_000)
      await tab('hidden', <Counter />)
      unmount()
      expect(nodeIds()).toEqual([])
    })

    test("keeps a provider's ecosystem until the real unmount", async () => {
      const widget = (
        <EcosystemProvider id="widget">
          <Counter />
        </EcosystemProvider>
      )
      await tab('visible', widget)
      await perform(() => setCount(2, getEcosystem('widget')))
      await tab('hidden', widget)
      await advance(60_000)
      await tab('visible', widget)
      expect(text()).toBe('2/-2')
      await tab('hidden', widget)
      unmount()
      expect(getEcosystem('widget')).toBeUndefined()
    })
  })
}

describe('the warning about ecosystems that never commit', () => {
  test('names the cure when a provider keeps suspending before its first commit', async () => {
    const user = atom('user', () => api(new Promise(resolve => setTimeout(resolve, 10, 'Ada'))))
    await showRoot(
      <Loading>
        <EcosystemProvider>
          <Data of={user} />
        </EcosystemProvider>
      </Loading>,
    )
    for (let retry = 0; retry < 100; retry++) await advance(10)
    expect(takeLogs()).toEqual([expect.stringContaining('Suspense')])
  })

  test('is not given for many providers that do commit', async () => {
    const widgets = Array.from({ length: 200 }, (_, key) => <EcosystemProvider key={key} />)
    await showRoot(<StrictMode>{widgets}</StrictMode>)
    await advance(60_000)
    expect(takeLogs()).toEqual([])
  })
})

test('an atom created during render may write to one that is on screen', async () => {
  const visit = ionium.ion('visit', ({ getInstance }) => {
    getInstance(count).setState(visits => visits + 1)
    return 'welcome'
  })
  const counter = <Counter key="counter" />
  await show([counter])
  await show([counter, <Value key="visit" of={visit} />])
  expect(text()).toBe('2/-2 welcome')
  expect(takeLogs()).toEqual([])
})

test('hooks return values, so what a compiler memoises on them stays current', async () => {
  const list = atom('list', ['tea'])
  function List() {
    const tuple = ionium.useAtomState(list)
    const selected = useAtomSelector(({ get }) => get(list))
    return (
      <p>
        {React.useMemo(() => `${tuple[0]}`, [tuple])}/
        {React.useMemo(() => `${selected}`, [selected])}
      </p>
    )
  }
  await show(<List />)
  await perform(() => ecosystem.getInstance(list).setState(['jam']))
  expect(text()).toBe('jam/jam')
})

test('two roots share an ecosystem', async () => {
  await show(<Counter />)
  const second = render(
    <EcosystemProvider ecosystem={ecosystem}>
      <Counter />
    </EcosystemProvider>,
  )
  await perform(() => setCount(2))
  expect(text()).toBe('2/-2 2/-2')
  second.unmount()
  await perform(() => setCount(3))
  expect(text()).toBe('3/-3')
})

/** An app built on another copy of the library. */
function appOn(copy: typeof ionium, owner: ionium.Ecosystem) {
  function CopyCounter() {
    return <p>{`${copy.useAtomValue(count)}/${copy.useAtomSelector(({ get }) => -get(count))}`}</p>
  }
  return (
    <copy.EcosystemProvider ecosystem={owner}>
      <CopyCounter />
    </copy.EcosystemProvider>
  )
}

function loadCopies(...names: string[]) {
  let copies: any[] = []
  jest.isolateModules(() => (copies = names.map(name => jest.requireActual(name))))
  return copies
}

test('a window with its own React and library shares an ecosystem', async () => {
  const [{ act }, { createRoot }, copy] = loadCopies('react', 'react-dom/client', 'ionium/react')
  copy.setInternals(ionium.getInternals())
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  await show(<Counter />)
  try {
    await act(async () => root.render(appOn(copy, ecosystem)))
    await act(() => perform(() => setCount(2)))
    expect(text()).toBe('2/-2 2/-2')
  } finally {
    act(() => root.unmount())
    container.remove()
  }
  expect(dependentsOf('count')).toHaveLength(2)
})

describe('a freshly loaded library runs an app', () => {
  async function runApp() {
    const copy: typeof ionium = loadCopies('ionium/react')[0]
    const owner = copy.createEcosystem()
    const step = copy.atom(
      'step',
      () => {
        const store = copy.injectStore(1)
        copy.injectEffect(() => void store.setState(2), [])
        return store
      },
      { ttl: 0 },
    )
    const label = copy.atom('label', () => copy.api(Promise.resolve('step')), { ttl: 0 })
    const Step = () => (
      <p>{`${copy.useAtomValue(label).data} ${copy.useAtomSelector(({ get }) => get(step))}`}</p>
    )
    await showRoot(
      <copy.EcosystemProvider ecosystem={owner}>
        <Loading>
          <Step />
        </Loading>
      </copy.EcosystemProvider>,
    )
    await advance(10_000)
    const shown = text()
    unmount()
    return { shown, left: nodeIds(owner) }
  }

  beforeEach(() => {
    jest.doMock('react', () => React)
    jest.doMock('react/jsx-runtime', () => jsxRuntime)
  })

  afterEach(() => {
    jest.dontMock('react')
    jest.dontMock('react/jsx-runtime')
  })

  test("without React's internals", async () => {
    const publicApi = Object.entries(React).filter(([name]) => !/^(__|default$)/.test(name))
    jest.doMock('react', () => Object.fromEntries(publicApi))
    expect(await runApp()).toEqual({ shown: 'step 2', left: [] })
  })

  test('without WeakRef, FinalizationRegistry and process', async () => {
    const removed = { FinalizationRegistry, process, WeakRef }
    for (const name of Object.keys(removed)) Reflect.deleteProperty(globalThis, name)
    const types = [typeof FinalizationRegistry, typeof process, typeof WeakRef]
    const outcome = await runApp().finally(() => Object.assign(globalThis, removed))
    expect(types).toEqual(['undefined', 'undefined', 'undefined'])
    expect(outcome).toEqual({ shown: 'step 2', left: [] })
  })
})
