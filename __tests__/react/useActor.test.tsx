/** @jest-environment jsdom */
import { act, render, renderHook } from '@testing-library/react'
import { startTransition, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { spawn, transition, type ActorLike, type Observer } from 'ionium/machines'
import { useActor, useSelector } from 'ionium/react'
import { createActor } from 'xstate'
import { failure, Tally, turnstile } from '../machines/fixtures.js'
import { Catch, createGate, Loading } from './support/components.js'
import { takeLogs } from './support/sandbox.js'

class ReadableTally extends Tally {
  constructor(total = 0) {
    super()
    this.total = total
  }

  getSnapshot() {
    return this.total
  }
}

function Snapshot({ of }: { of: ActorLike }) {
  return <p>{String(useActor(of)[0])}</p>
}

const shown = () => document.body.textContent

test('it follows an XState actor, which it neither starts nor stops', () => {
  const actor = createActor(turnstile)
  const { result, unmount } = renderHook(() => useActor(actor))

  act(() => result.current[1]({ type: 'coin' }))
  expect(result.current[0].value).toBe('locked')
  act(() => void actor.start())
  expect(result.current[0].value).toBe('free')

  unmount()
  expect(actor.getSnapshot().status).toBe('active')
})

test('without getSnapshot it shows the last value delivered, and re-renders only for a new one', () => {
  const tally = new Tally()
  const renders: unknown[] = []
  renderHook(() => renders.push(useActor(tally)[0]))

  for (const amount of [2, 0, 1]) act(() => tally.send(amount))
  expect(renders).toEqual([undefined, 2, 3])
})

test('an actor may understand only an observer, and deliver while it is subscribed to', () => {
  const actor = {
    send() {},
    subscribe(observer: Observer<string>) {
      observer.next?.('ready')
      return { unsubscribe() {} }
    },
  }
  render(<Snapshot of={actor} />)
  expect(shown()).toBe('ready')
})

test('a getSnapshot that builds a new object each time does not make it loop', () => {
  const tally = Object.assign(new Tally(), { getSnapshot: () => ({ total: 1 }) })
  const hook = jest.fn(() => useActor(tally))
  const { result } = renderHook(hook)

  expect(result.current[0]).toEqual({ total: 1 })
  expect(hook.mock.calls.length).toBeLessThanOrEqual(2)
})

test("given another actor, it has that one's snapshot in the same render, and the same send", () => {
  const [first, second] = [new ReadableTally(1), new ReadableTally(20)]
  const renders: number[] = []
  const { rerender, result } = renderHook(
    actor => {
      const [total, send] = useActor(actor)
      renders.push(total)
      return send
    },
    { initialProps: first },
  )
  const send = result.current

  rerender(second)
  act(() => send(1))
  expect(result.current).toBe(send)
  expect(renders).toEqual([1, 20, 21])
  expect([first.listeners.size, second.listeners.size]).toEqual([0, 1])
})

test('send does not go to the actor of a render that has not committed', () => {
  const [first, second] = [new ReadableTally(), new ReadableTally()]
  const { Gate } = createGate()
  let send!: (amount: number) => void
  function Sender({ actor }: { actor: Tally }) {
    send = useActor(actor)[1]
    return actor === second ? <Gate /> : null
  }
  const { rerender } = render(<Sender actor={first} />, { wrapper: Loading })

  act(() => startTransition(() => rerender(<Sender actor={second} />)))
  act(() => send(1))
  expect([first.total, second.total]).toEqual([1, 0])
})

test.each(['before', 'after'])('an error reported %s mounting reaches the boundary', when => {
  const actor = createActor(turnstile).start()
  actor.subscribe({ error() {} })
  const onError = jest.fn()

  if (when === 'before') actor.send({ type: 'kick' })
  render(
    <Catch onError={onError}>
      <Snapshot of={actor} />
    </Catch>,
  )
  if (when === 'after') act(() => actor.send({ type: 'kick' }))

  expect(onError.mock.calls).toEqual([[failure]])
  expect(takeLogs().join()).not.toContain('useInsertionEffect')
})

test('after completion the last snapshot stays', () => {
  const actor = spawn(transition('a').to('b'))
  const { rerender } = render(<Snapshot of={actor} />)
  act(() => actor.send('b'))
  act(actor.stop)
  rerender(<Snapshot of={actor} />)
  expect(shown()).toBe('b')
})

test('a change between render and subscription is not missed', () => {
  const tally = new ReadableTally()
  function Impatient() {
    const [total] = useActor(tally)
    tally.total ||= 7
    return <p>{total}</p>
  }
  render(<Impatient />)
  expect(shown()).toBe('7')
})

test('it works in StrictMode, and leaves nothing subscribed', () => {
  const tally = new ReadableTally()
  const { unmount } = render(<Snapshot of={tally} />, { wrapper: StrictMode })
  act(() => tally.send(4))
  expect(shown()).toBe('4')
  unmount()
  expect(tally.listeners.size).toBe(0)
})

test('on a server it renders the current snapshot, and does not subscribe', () => {
  const tally = new ReadableTally(1)
  expect(renderToString(<Snapshot of={tally} />)).toBe('<p>1</p>')
  tally.send(1)
  expect(renderToString(<Snapshot of={tally} />)).toBe('<p>2</p>')
  expect(tally.listeners.size).toBe(0)
})

test('useSelector takes a spawned actor', () => {
  const actor = spawn(new ReadableTally())
  const { result } = renderHook(() => useSelector(actor, total => total > 1))
  act(() => actor.send(2))
  expect(result.current).toBe(true)
})

test('anything but an actor is refused, with the advice to spawn it', () => {
  expect(() => renderToString(<Snapshot of={Promise.resolve() as never} />)).toThrow('spawn')
})
