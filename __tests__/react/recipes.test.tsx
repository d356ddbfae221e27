/** @jest-environment jsdom */
import {
  api,
  atom,
  type AtomGetters,
  createStore,
  injectAtomInstance,
  injectCallback,
  injectEffect,
  injectStore,
  ion,
  useAtomInstance,
  useAtomSelector,
  useAtomState,
  useAtomValue,
} from 'ionium/react'
import { advance, click, perform, show, showHook, text, unmount } from './support/page.js'
import { ecosystem } from './support/sandbox.js'

test('a countdown ticks while a component holds it, and stops afterwards', async () => {
  const countdown = atom(
    'countdown',
    () => {
      const store = injectStore(60)
      injectEffect(() => {
        const timer = setInterval(() => store.setState(left => left - 1), 1000)
        return () => clearInterval(timer)
      }, [])
      return store
    },
    { ttl: 0 },
  )
  const Countdown = () => <p>{useAtomValue(useAtomInstance(countdown))} left</p>
  await show(<Countdown />)
  await advance(3000)
  expect(text()).toBe('57 left')

  const instance = ecosystem.getInstance(countdown)
  unmount()
  await advance(3000)
  expect(instance.getState()).toBe(57)
})

test('a component selects one field, and writes any through a static instance', async () => {
  const score = atom('score', () => injectStore({ home: 0, away: 0 }))
  function HomeScore() {
    const home = useAtomSelector(({ get }) => get(score).home)
    const instance = useAtomInstance(score)
    const { setState } = instance
    return (
      <>
        <p>{`${home}:${instance.getState().away}`}</p>
        {(['home', 'away'] as const).map(side => (
          <button key={side} onClick={() => setState(old => ({ ...old, [side]: old[side] + 1 }))}>
            {side}
          </button>
        ))}
      </>
    )
  }
  await show(<HomeScore />)
  await click('away')
  expect(text()).toBe('0:0')
  await click('home')
  expect(text()).toBe('1:1')
})

test('a selector follows get and select, but not getInstance or the ecosystem', async () => {
  const seats = atom('seats', (room: string) => room.length)
  const hallSeats = ({ get }: AtomGetters) => get(seats, ['hall'])
  const grow = (room: string) => perform(() => ecosystem.getInstance(seats, [room]).setState(9))
  const { renders } = await showHook(() => [
    useAtomSelector(({ select }) => `${select(hallSeats)} seats`),
    useAtomSelector(({ getInstance }) => getInstance(seats, ['den']).getState()),
    useAtomSelector(({ ecosystem }) => ecosystem.get(seats, ['den'])),
  ])
  await grow('den')
  expect(renders).toEqual([['4 seats', 3, 3]])
  await grow('hall')
  expect(renders[1][0]).toBe('9 seats')
})

test('an ion is written through an export that sets its source', async () => {
  const minutes = atom('minutes', 60)
  const hours = ion('hours', ({ get, getInstance }) =>
    api(get(minutes) / 60).setExports({
      setHours: (value: number) => getInstance(minutes).setState(value * 60),
    }),
  )
  function Duration() {
    const [inMinutes, setMinutes] = useAtomState(minutes)
    const [inHours, { setHours }] = useAtomState(hours)
    return (
      <>
        <p>{`${inMinutes} min = ${inHours} h`}</p>
        <button onClick={() => setMinutes(inMinutes + 30)}>half hour</button>
        <button onClick={() => setHours(inHours + 1)}>hour</button>
      </>
    )
  }
  await show(<Duration />)
  await click('half hour')
  expect(text()).toBe('90 min = 1.5 h')
  await click('hour')
  expect(text()).toBe('150 min = 2.5 h')
})

test('an exported callback writes two composed stores as one change', async () => {
  const balance = atom('balance', (_account: string) => 50)
  const bank = atom('bank', () => {
    const cash = injectAtomInstance(balance, ['cash']).store
    const savings = injectAtomInstance(balance, ['savings']).store
    const store = injectStore(() => createStore({ cash, savings }))
    const save = injectCallback((amount: number) => {
      cash.setState(value => value - amount)
      savings.setState(value => value + amount)
    }, [])
    return api(store).setExports({ save })
  })
  const sums = new Set<number>()
  function Savings() {
    const { save } = useAtomInstance(bank).exports
    const savings = useAtomSelector(({ get }) => {
      sums.add(get(bank).cash + get(bank).savings)
      return get(bank).savings
    })
    return <p onClick={() => save(20)}>{savings}</p>
  }
  await show(<Savings />)
  await click('50')
  expect(text()).toBe('70')
  expect([...sums]).toEqual([100])
})
