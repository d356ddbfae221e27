/** @jest-environment jsdom */
import { useLayoutEffect } from 'react'
import { renderToString } from 'react-dom/server'
import {
  atomAction,
  atomComputationEffect,
  atomMountEffect,
  atomState,
  createStore,
  getDefaultStore,
  override,
  read,
  storeOf,
  type AnyAtom,
  type Store,
} from 'ionium/functions'
import {
  atom,
  EcosystemProvider,
  injectEffect,
  ion,
  StoreProvider,
  useAtom,
  useAtomValue,
  useDispatchAtom,
  useEcosystem,
  useReadAtom,
  useStore,
} from 'ionium/react'
import { Catch, createGate, Loading, Value } from './support/components.js'
import { advance, click, perform, show, showHook, showRoot } from './support/page.js'
import { showStrict, text, unmount } from './support/page.js'
import { ecosystem, takeLogs } from './support/sandbox.js'

let events: string[]
beforeEach(() => void (events = []))

function $seats(row: string) {
  const [seats, setSeats] = atomState(0)
  atomAction(setSeats, [])
  atomMountEffect(() => {
    events.push(`+${row}`)
    return () => void events.push(`-${row}`)
  }, [])
  return seats
}

const book = (seats: number, row = 'a', store = storeOf(ecosystem)) =>
  store.dispatch($seats, row)(seats)

function Seats({ label = 'book' }) {
  const [seats, setSeats] = useAtom($seats, 'a')
  return (
    <>
      <p>{seats}</p>
      <button onClick={() => setSeats(seats + 1)}>{label}</button>
    </>
  )
}

describe('providers', () => {
  let seen: Store[]
  beforeEach(() => void (seen = []))

  function Spy() {
    seen.push(useStore())
    return null
  }

  test('without one, hooks use the default store', async () => {
    await showRoot([<Spy key="spy" />, <Seats key="seats" />])
    await click('book')
    expect([seen[0] === getDefaultStore(), read($seats, 'a'), text()]).toEqual([true, 1, '1'])
  })

  test('each subtree writes to the nearest store, and follows a change of the prop', async () => {
    const [outer, inner] = [createStore(), createStore()]
    const page = (store: Store) => (
      <StoreProvider store={outer}>
        <Seats label="outer" />
        <StoreProvider store={store}>
          <Seats label="inner" />
          <Spy />
        </StoreProvider>
      </StoreProvider>
    )
    await showRoot(page(inner))
    await click('inner')
    expect([text(), seen[0] === inner]).toEqual(['0 1', true])
    await showRoot(page(outer))
    expect([text(), events]).toEqual(['0 0', ['+a', '+a', '-a']])
    unmount()
    expect(inner.read($seats, 'a')).toBe(1)
  })

  test.each([show, showStrict])(
    'a private store lasts as long as its provider: %p',
    async render => {
      const feed = atom('feed', () => injectEffect(() => () => void events.push('closed'), []))
      const page = () => (
        <StoreProvider>
          <Seats />
          <Value of={feed} />
        </StoreProvider>
      )
      await render(page())
      await click('book')
      await render(page())
      expect([text().trim(), storeOf(ecosystem).read($seats, 'a')]).toEqual(['1', 0])
      unmount()
      expect(events.sort()).toEqual(['+a', '-a', 'closed'])
    },
  )

  test('the nearest of either kind decides for the hooks of both kinds', async () => {
    const [store, total] = [createStore(), ion('total', () => read($seats, 'a'))]
    const Both = () => <p>{`${useAtomValue(total)}/${useReadAtom($seats, 'a')}`}</p>
    const Same = () => <p>{String(storeOf(useEcosystem()) === store)}</p>
    book(1)
    book(2, 'a', store)
    await show(
      <StoreProvider store={store}>
        <Both />
        <Same />
        <EcosystemProvider ecosystem={ecosystem}>
          <Both />
        </EcosystemProvider>
      </StoreProvider>,
    )
    expect(text()).toBe('2/2 true 1/1')
  })

  test('an object that only looks like a store is refused', () => {
    const page = <StoreProvider store={{ ...createStore() }} />
    expect(() => renderToString(page)).toThrow(/Expected a store/)
  })
})

describe('useReadAtom', () => {
  test('renders once to mount and once for each tick of changes, and never remounts', async () => {
    const $isFull = () => read($seats, 'a') > 2
    const { renders } = await showHook(() => useReadAtom($isFull))
    await perform(() => book(1))
    await perform(() => [3, 4].forEach(seats => book(seats)))
    await perform(() => book(0))
    expect([renders, events]).toEqual([[false, true, false], ['+a']])
    unmount()
    expect(events).toEqual(['+a', '-a'])
  })

  test('mounts once in StrictMode', async () => {
    await showStrict(<Seats />)
    await click('book')
    expect([text(), events]).toEqual(['1', ['+a']])
  })

  test('gives a promise as it is, and does not render when that settles', async () => {
    function* $slow() {
      yield new Promise(resolve => setTimeout(resolve, 10))
    }
    const { renders } = await showHook(() => useReadAtom($slow))
    await advance(10)
    expect(renders).toHaveLength(1)
    expect(renders[0]).toBe(storeOf(ecosystem).read($slow))
  })

  test('throws an error to the boundary, and not to the writer', async () => {
    const onError = jest.fn()
    const $checked = () => (read($seats, 'a') < 0 ? BigInt(0.5) : 0)
    const Checked = () => <p>{useReadAtom($checked)}</p>
    await show(
      <Catch onError={onError}>
        <Checked />
      </Catch>,
    )
    await perform(() => book(-1))
    takeLogs()
    expect([text(), onError.mock.calls[0][0].name]).toEqual(['failed', 'RangeError'])
    expect(events).toEqual(['+a', '-a'])
  })

  test('a row that is deleted along with its data throws nowhere', async () => {
    const $name = (index: number) => Array(read($seats, 'a')).fill('row')[index].toUpperCase()
    const Row = ({ index }: { index: number }) => <p>{useReadAtom($name, index)}</p>
    const Rows = () =>
      Array.from({ length: useReadAtom($seats, 'a') }, (_, i) => <Row key={i} index={i} />)
    book(2)
    await show(<Rows />)
    await perform(() => book(1))
    expect(text()).toBe('ROW')
  })

  test('catches a change between render and subscription with one more render', async () => {
    const $double = () => read($seats, 'a') * 2
    const { renders } = await showHook(() => {
      useLayoutEffect(() => book(5), [])
      return useReadAtom($double)
    })
    expect(renders).toEqual([0, 10])
  })

  test('catches a change that a later sibling makes while rendering', async () => {
    const $double = () => read($seats, 'a') * 2
    const Double = () => <p>{useReadAtom($double)}</p>
    const Writer = () => void useDispatchAtom($seats, 'a')(4)
    await show([<Double key="double" />, <Writer key="writer" />])
    expect(text()).toBe('8')
  })

  test('shows what a mount effect sets', async () => {
    function $status() {
      const [status, setStatus] = atomState('offline')
      atomMountEffect(() => setStatus('online'), [])
      return status
    }
    expect((await showHook(() => useReadAtom($status))).renders).toEqual(['offline', 'online'])
  })

  test('follows a new atom or new arguments in that very render', async () => {
    book(7, 'b')
    const { renders, rerender } = await showHook(
      ([atom, row]: [AnyAtom, string]) => useReadAtom(atom, row),
      [$seats, 'a'],
    )
    await rerender([$seats, 'a'])
    await rerender([$seats, 'b'])
    await rerender([(row: string) => row, 'b'])
    expect(renders).toEqual([0, 0, 7, 'b'])
    expect(events).toEqual(['+a', '+b', '-a', '-b'])
  })

  test('follows an override and a reset', async () => {
    await show(<Seats />)
    await perform(() => ecosystem.addOverrides([override($seats, () => 99)]))
    expect(text()).toBe('99')
    await perform(() => ecosystem.setOverrides([]))
    await click('book')
    expect(text()).toBe('1')
    await perform(() => ecosystem.reset())
    expect([text(), events.join(' ')]).toEqual(['0', '+a -a +a -a +a'])
  })

  test('mounts nothing in a render that does not commit', async () => {
    const { Gate, open } = createGate()
    await show(
      <Loading>
        <Seats />
        <Gate />
      </Loading>,
    )
    await advance(60_000)
    expect([text(), events]).toEqual(['loading', []])
    await perform(open)
    expect([text(), events]).toEqual(['0', ['+a']])
  })
})

describe.each([EcosystemProvider, StoreProvider])('an ecosystem that %p makes', Provider => {
  const $watched = () => (
    atomComputationEffect(() => void events.push('effect')),
    read($seats, 'b')
  )
  const page = (
    <Provider>
      <Seats />
      <Value of={ion('total', () => read($watched))} />
    </Provider>
  )

  test('starts no effect in a server render, even through a keyed atom', async () => {
    expect(renderToString(page)).toContain('<p>0</p>')
    await advance(60_000)
    expect(events).toEqual([])
  })

  test('starts its effects once the provider commits', async () => {
    await showRoot(page)
    expect(events).toEqual(['effect', '+b', '+a'])
  })
})

describe('useDispatchAtom', () => {
  test('neither computes nor subscribes', async () => {
    const $spied = jest.fn($seats)
    const { latest, renders } = await showHook(() => useDispatchAtom($spied, 'a'))
    expect($spied).not.toHaveBeenCalled()
    await perform(() => latest()(3))
    expect([storeOf(ecosystem).read($spied, 'a'), renders.length, events]).toEqual([3, 1, []])
  })

  test('gives one function until the store, the atom or the arguments change', async () => {
    const [first, second, $other] = [createStore(), createStore(), () => 0]
    const dispatchers: unknown[] = []
    function Sender({ args: [atom, ...args] }: { args: [AnyAtom, ...unknown[]] }) {
      dispatchers.push(useDispatchAtom(atom, ...args))
      return null
    }
    const steps: [Store, AnyAtom, ...unknown[]][] = [
      [first, $seats, 'a'],
      [first, $seats, 'a'],
      [first, $seats, 'b'],
      [first, $seats, 'b', null],
      [first, $other, 'b', null],
      [second, $other, 'b', null],
    ]
    for (const [store, ...args] of steps) {
      await showRoot(
        <StoreProvider store={store}>
          <Sender args={args} />
        </StoreProvider>,
      )
    }
    expect(dispatchers.map(each => dispatchers.indexOf(each))).toEqual([0, 0, 2, 3, 4, 5])
  })
})
