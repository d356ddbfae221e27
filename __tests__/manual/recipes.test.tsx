/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react'
import type { AnyAtomTemplate } from 'ionium'
import { startTransition, StrictMode, Suspense, type ReactNode } from 'react'
import { advance, click, enter, isolateTests, pageText } from './driving'
import { createLoader, ionium, persist, query } from './loader'
import { filesOf } from './pages'

const { createEcosystem, EcosystemProvider, useAtomData, useAtomState, useAtomValue } = ionium

const files = filesOf('docs/recipes.md')
const load = createLoader(files)

isolateTests()
beforeEach(() => void jest.useFakeTimers())

async function show(children: ReactNode, ...overrides: AnyAtomTemplate[]) {
  const ecosystem = createEcosystem({ overrides })
  const wrapper = (props: { children: ReactNode }) => (
    <StrictMode>
      <EcosystemProvider ecosystem={ecosystem}>
        <Suspense fallback="Loading">{props.children}</Suspense>
      </EcosystemProvider>
    </StrictMode>
  )
  return { ecosystem, ...(await act(async () => render(children, { wrapper }))) }
}

const slowly = <T,>(value: T) => new Promise<T>(resolve => setTimeout(resolve, 100, value))

describe('a form', () => {
  const { InviteForm, inviteToken } = load('InviteForm')

  test('sends only a valid address, and shows a refusal', async () => {
    const invite = jest.fn().mockRejectedValueOnce(new Error('Full')).mockResolvedValue(undefined)
    await show(<InviteForm />, inviteToken.provide(invite))
    expect(screen.queryByRole('alert')).toBeNull()

    await click('Invite')
    expect(screen.getByRole('alert').textContent).toBe('Enter an email address')
    expect(invite).not.toHaveBeenCalled()

    await enter(screen.getByLabelText('Email'), 'team@example.com')
    await click('Invite')
    expect(screen.getByRole('alert').textContent).toBe('Full')
    await click('Invite')
    expect(pageText()).toBe('Invited team@example.com')
  })

  test('shares nothing with another, and leaves nothing behind', async () => {
    const forms = [<InviteForm key="a" />, <InviteForm key="b" />]
    const { ecosystem, rerender } = await show(forms, inviteToken.provide(jest.fn()))
    const [first, second] = screen.getAllByLabelText<HTMLInputElement>('Email')
    await enter(first, 'team')
    expect([first.value, second.value]).toEqual(['team', ''])

    await act(async () => rerender(null))
    expect(ecosystem.findAll('@inviteForm')).toEqual({})
  })
})

test("logging out erases the user's atoms, queries and records", async () => {
  const { Session, sessionAtom, userScope } = load('session')
  const queryFn = jest.fn(async () => 'Inbox')
  const noteAtom = userScope.atom('note', () => persist.injectPersistedStore(''))
  const inboxAtom = userScope.adopt(query.queryAtom('inbox', () => ({ queryKey: [1], queryFn })))
  function Home() {
    const [note, setNote] = useAtomState(noteAtom) as any
    const label = String(useAtomData(inboxAtom))
    return <input aria-label={label} value={note} onChange={e => setNote(e.target.value)} />
  }
  const { ecosystem } = await show(
    <Session login="Log in">
      <Home />
    </Session>,
  )
  const { logIn, logOut } = (ecosystem.getInstance(sessionAtom) as any).exports
  await act(async () => logIn('guest'))
  await enter(screen.getByLabelText('Inbox'), 'Private')
  expect(localStorage).toHaveLength(1)

  expect(await act(() => logOut())).toBe(true)
  await advance(100)
  expect(pageText()).toBe('Log in')
  expect(localStorage).toHaveLength(0)
  expect(ecosystem.findAll('@user')).toEqual({})
  expect(ecosystem.get(query.queryClientAtom).getQueryCache().getAll()).toEqual([])
  expect(queryFn).toHaveBeenCalledTimes(1)
})

test('a dependent query starts when the data for its key is in', async () => {
  const { billingToken, Invoices } = load('Invoices')
  const invoices = jest.fn((accountId: string) => slowly([`Invoice for ${accountId}`]))
  const profile = () => slowly({ accountId: 'a7' })
  await show(<Invoices />, billingToken.provide({ invoices, profile }))
  expect(invoices).not.toHaveBeenCalled()

  await advance(200)
  expect(pageText()).toBe('Invoice for a7')
  expect(invoices).toHaveBeenCalledTimes(1)
})

test('a paged list grows with no fallback, until the last page', async () => {
  const { Feed, feedToken } = load('Feed')
  const fetchPage = (cursor: number) => slowly({ posts: [`${cursor};`], next: cursor ? null : 1 })
  await show(<Feed />, feedToken.provide(fetchPage))
  expect(pageText()).toBe('Loading')

  await advance(100)
  await click('More')
  expect(pageText()).toBe('0;More')
  await advance(100)
  expect(pageText()).toBe('0;1;')
})

test('a numbered page stays during the transition to the next', async () => {
  const numberAtom = ionium.atom('number', 1)
  const pageAtom = query.queryAtom('page', ({ get }) => {
    const number = get(numberAtom)
    return { queryKey: ['page', number], queryFn: () => slowly(`Page ${number}`) }
  })
  const Page = () => useAtomData(pageAtom)
  const { ecosystem } = await show(<Page />)
  await advance(100)

  await act(async () => startTransition(() => void ecosystem.getInstance(numberAtom).setState(2)))
  expect(pageText()).toBe('Page 1')
  await advance(100)
  expect(pageText()).toBe('Page 2')
})

test('an optimistic update that fails takes out only its own change', async () => {
  const { saveTagToken, Tags } = load('Tags')
  const onError = jest.fn()
  async function save(tag: string) {
    if ((await slowly(tag)) === 'bug') throw new Error('Refused')
  }
  await show(<Tags onError={onError} />, saveTagToken.provide(save))
  await click('Add bug')
  await click('Add urgent')
  expect(screen.getByRole('status').textContent).toBe('bug, urgent')

  await advance(100)
  expect(screen.getByRole('status').textContent).toBe('urgent')
  expect(onError.mock.calls).toEqual([[new Error('Refused')]])
})

describe('a WebSocket', () => {
  const { roomAtom, socketUrlToken } = load('room')
  let sockets: any[]

  function Room() {
    const [{ isOpen, messages }, { send }] = useAtomState(roomAtom, ['lobby']) as any
    return <p onClick={() => send('Hi')}>{`${isOpen ? 'Open' : 'Closed'} ${messages};`}</p>
  }

  async function join() {
    sockets = []
    jest.spyOn(globalThis, 'WebSocket').mockImplementation(url => {
      const socket: any = { url, send: jest.fn(), close: jest.fn(() => socket.onclose?.()) }
      sockets.push(socket)
      return socket
    })
    const rooms = [<Room key="a" />, <Room key="b" />]
    const view = await show(rooms, socketUrlToken.provide('wss://chat.invalid'))
    await advance(0)
    return view
  }

  test('is shared by its readers, and closes with the last', async () => {
    const { rerender } = await join()
    const send = () => fireEvent.click(screen.getAllByRole('paragraph')[0])
    const [socket] = sockets
    expect(socket.url).toBe('wss://chat.invalid/lobby')
    send()
    act(() => socket.onopen())
    send()
    expect(socket.send.mock.calls).toEqual([['Hi']])

    for (const data of ['a', 'b']) act(() => socket.onmessage({ data }))
    expect(pageText()).toBe('Open a,b;Open a,b;')

    await act(async () => rerender(null))
    await advance(60_000)
    expect(socket.close).toHaveBeenCalledTimes(1)
    expect(sockets).toHaveLength(1)
  })

  test('reconnects after longer and longer waits, while it has a reader', async () => {
    const { rerender } = await join()
    for (const wait of [1000, 2000]) {
      const { length } = sockets
      act(() => sockets.at(-1).onclose())
      await advance(wait - 1)
      expect(sockets).toHaveLength(length)
      await advance(1)
      expect(sockets).toHaveLength(length + 1)
    }

    act(() => sockets.at(-1).onclose())
    await act(async () => rerender(null))
    await advance(60_000)
    expect(sockets).toHaveLength(3)
  })

  test('moves to a new address', async () => {
    const { ecosystem } = await join()
    act(() => sockets[0].onopen())
    act(() => ecosystem.addOverrides([socketUrlToken.provide('wss://other.invalid')]))
    await advance(0)
    expect(sockets[0].close).toHaveBeenCalled()
    expect(sockets[1].url).toBe('wss://other.invalid/lobby')
    expect(pageText()).toBe('Closed ;Closed ;')
  })
})

test('a drag is undone in one step, and a cancelled one leaves none', async () => {
  const { Volume } = load('Volume')
  await show(<Volume />)
  const slider = screen.getByLabelText<HTMLInputElement>('Volume')
  async function drag(end: 'pointerCancel' | 'pointerUp', ...values: string[]) {
    fireEvent.pointerDown(slider)
    for (const value of values) await enter(slider, value)
    fireEvent[end](slider)
  }

  await drag('pointerUp', '60', '70')
  await drag('pointerCancel', '80', '90')
  expect(slider.value).toBe('70')
  await click('Undo')
  expect(slider.value).toBe('50')
  expect(screen.getByRole<HTMLButtonElement>('button').disabled).toBe(true)
})

test('a native app waits for AsyncStorage, saves to it, and refetches in front', async () => {
  const texts = new Map([['theme', '"dark"']])
  let onAppState!: (state: string) => void
  const { NativeRoot, themeAtom } = createLoader(files, {
    '@react-native-async-storage/async-storage': {
      getItem: (key: string) => slowly(texts.get(key) ?? null),
      setItem: async (key: string, text: string) => void texts.set(key, text),
      removeItem: async (key: string) => void texts.delete(key),
    },
    'react-native': {
      ActivityIndicator: () => 'Spinner',
      AppState: {
        addEventListener(_type: string, listener: typeof onAppState) {
          onAppState = listener
          return { remove() {} }
        },
      },
    },
  })('NativeRoot')
  const queryFn = jest.fn(async () => 'News')
  const newsAtom = query.queryAtom('news', () => ({ queryKey: ['news'], queryFn }))
  function Home() {
    const [theme, setTheme] = useAtomState(themeAtom) as any
    useAtomValue(newsAtom, [], { suspend: false })
    return <button onClick={() => setTheme('light')}>{theme}</button>
  }
  await act(async () => render(<Home />, { wrapper: NativeRoot }))
  expect(pageText()).toBe('Spinner')

  await advance(100)
  await click('dark')
  await advance(100)
  expect(texts.get('theme')).toContain('light')

  queryFn.mockClear()
  for (const state of ['background', 'active']) await act(async () => onAppState(state))
  expect(queryFn).toHaveBeenCalledTimes(1)
})

test('each story has its own fakes and its own cache', async () => {
  const { withEcosystem } = load('withEcosystem')
  const stories = load('Feed.stories')
  const story = (id: string) => withEcosystem(stories.default.component, { id, ...stories[id] })

  const { rerender, unmount } = await act(async () => render(story('OnePage')))
  await advance(0)
  expect(pageText()).toBe('Hello')

  await act(async () => rerender(story('Loading')))
  expect(pageText()).toBe('Loading…')
  await act(async () => unmount())
})

test('a persisted store takes over plain JSON at its key', async () => {
  const { AddToBasket } = load('Basket')
  localStorage.setItem('basket', '["kettle","toaster"]')
  await show(<AddToBasket sku="kettle" />)

  await click('Add (1)')
  expect(pageText()).toBe('Add (2)')
  expect(localStorage.getItem('basket')).toContain('ioniumRecord')
})

describe("the recipe's own test", () => {
  load('uptime.test')
})
