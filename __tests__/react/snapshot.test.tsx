/** @jest-environment jsdom */
import { type ReactNode, StrictMode, Suspense, useState } from 'react'
import { flushSync } from 'react-dom'
import {
  atom,
  createEcosystem,
  EcosystemProvider,
  injectPromise,
  ion,
  useAtomSelector,
  useAtomValue,
} from 'ionium/react'
import { Data, Value } from './support/components.js'
import { advance, perform, showRoot, text } from './support/page.js'
import { deferred, remoteAtom } from './support/requests.js'
import { ecosystem, takeLogs } from './support/sandbox.js'

type Snapshot = Record<string, unknown>

const title = atom('title', 'untitled')
const shout = ion('shout', ({ get }) => get(title).toUpperCase())

const page = (snapshot: Snapshot | undefined, children: ReactNode) => (
  <EcosystemProvider ecosystem={ecosystem} snapshot={snapshot}>
    {children}
  </EcosystemProvider>
)

function Title({ renders }: { renders: string[] }) {
  const values = [
    useAtomValue(title),
    useAtomValue(shout),
    useAtomSelector(({ get }) => get(title)),
  ]
  renders.push(values.join())
  return null
}

describe('the snapshot prop', () => {
  test.each([
    ['an ecosystem that the provider makes', () => undefined],
    ['an empty ecosystem', () => ecosystem],
    ['an ecosystem that has the atoms already', () => (ecosystem.get(shout), ecosystem)],
  ])('hydrates %s before any child renders', async (_, prepare) => {
    const renders: string[] = []
    await showRoot(
      <EcosystemProvider ecosystem={prepare()} snapshot={{ title: 'home' }}>
        <Title renders={renders} />
      </EcosystemProvider>,
    )
    expect(renders).toEqual(['home,HOME,home'])
  })

  test("is seen by the next page's first render, with no warning from React", async () => {
    const renders: string[] = []
    const header = <Value key="header" of={shout} />
    await showRoot(page({ title: 'home' }, [header]))
    await showRoot(page({ title: 'about' }, [header, <Title key="page" renders={renders} />]))
    expect(renders[0]).toBe('about,ABOUT,about')
    expect(text()).toBe('ABOUT')
    expect(takeLogs()).toEqual([])
  })

  test('brings mounted readers up to date before paint', async () => {
    const header = <Value of={shout} />
    let navigate!: (snapshot: Snapshot) => void
    function Router() {
      const [snapshot, setSnapshot] = useState<Snapshot>({ title: 'home' })
      navigate = setSnapshot
      return page(snapshot, header)
    }
    await showRoot(<Router />)
    await perform(() => {
      flushSync(() => navigate({ title: 'about' }))
      expect(text()).toBe('ABOUT')
    })
  })

  test('is applied once per object, under StrictMode too', async () => {
    const hydrate = jest.fn((value: unknown) => `${value}!`)
    const note = atom('note', 'blank', { hydrate })
    const snapshot = { note: 'saved' }
    const showNote = (passed?: Snapshot, key?: string) =>
      showRoot(<StrictMode key={key}>{page(passed, <Value of={note} />)}</StrictMode>)
    await showNote(snapshot)
    expect(text()).toBe('saved!')
    await perform(() => ecosystem.getInstance(note).setState('edited'))
    await showNote(snapshot)
    await showNote(undefined)
    await showNote(snapshot)
    await showNote(snapshot, 'remounted')
    expect(text()).toBe('edited')
    expect(hydrate).toHaveBeenCalledTimes(1)
  })

  test('is applied to each ecosystem that it is given with', async () => {
    const snapshot = { title: 'home' }
    await showRoot(page(snapshot, <Value of={title} />))
    await showRoot(
      <EcosystemProvider ecosystem={createEcosystem()} snapshot={snapshot}>
        <Value of={title} />
      </EcosystemProvider>,
    )
    expect(text()).toBe('home')
  })
})

describe('a hydrated promise state', () => {
  const flags = { isError: false, isLoading: false, isSuccess: false }
  const success = { user: { ...flags, data: 'Ada', isSuccess: true, status: 'success' } }
  const pending = { user: { ...flags, isLoading: true, status: 'loading' } }

  const Fallback = jest.fn(() => <p>loading</p>)
  const showUser = (snapshot: Snapshot, user: Parameters<typeof Data>[0]['of']) => {
    Fallback.mockClear()
    const boundary = (
      <Suspense fallback={<Fallback />}>
        <Data of={user} />
      </Suspense>
    )
    return showRoot(page(snapshot, boundary))
  }

  test('shows at once in a promise atom, whose first promise then refreshes it', async () => {
    const [user, requests] = remoteAtom('user')
    await showUser(success, user)
    expect(text()).toBe('Ada')
    await perform(() => requests[0].resolve('Grace'))
    expect(text()).toBe('Grace')
    expect(Fallback).not.toHaveBeenCalled()

    await perform(() => ecosystem.getInstance(user).invalidate())
    expect(text()).toBe('loading')
  })

  test('shows at once with injectPromise, which still runs by default', async () => {
    const response = deferred<string>()
    const user = atom('user', () => injectPromise(() => response.promise, [], { hydrate: true }))
    await showUser(success, user)
    expect(text()).toBe('Ada')
    await perform(() => response.resolve('Grace'))
    expect(text()).toBe('Grace')
    expect(Fallback).not.toHaveBeenCalled()
  })

  describe('with runOnHydrate: false', () => {
    const userId = atom('userId', 1)
    function createUser() {
      const response = deferred<string>()
      const load = jest.fn(() => response.promise)
      const config = { hydrate: true, runOnHydrate: false, runOnInvalidate: true }
      const user = ion('user', ({ get }) => injectPromise(load, [get(userId)], config))
      return { load, response, user }
    }

    test.each([
      ['its deps change', () => ecosystem.getInstance(userId).setState(2)],
      ['it is invalidated', () => ecosystem.find('user')!.invalidate()],
    ])('is not fetched again until %s', async (_, refresh) => {
      const { load, response, user } = createUser()
      await showUser(success, user)
      await advance(60_000)
      expect(text()).toBe('Ada')
      expect(load).not.toHaveBeenCalled()
      expect(Fallback).not.toHaveBeenCalled()

      await perform(refresh)
      expect(text()).toBe('loading')
      await perform(() => response.resolve('Grace'))
      expect(text()).toBe('Grace')
    })

    test('is fetched if it was still loading on the server', async () => {
      const { response, user } = createUser()
      await showUser(pending, user)
      expect(text()).toBe('loading')
      await perform(() => response.resolve('Grace'))
      expect(text()).toBe('Grace')
    })
  })

  test('suspends a promise atom if it was still loading on the server', async () => {
    const [user, requests] = remoteAtom('user')
    await showUser(pending, user)
    expect(text()).toBe('loading')
    await perform(() => requests[0].resolve('Grace'))
    expect(text()).toBe('Grace')
  })
})
