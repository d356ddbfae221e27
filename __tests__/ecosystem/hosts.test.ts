import { atom, Ecosystem, injectCallback, injectEffect, ZeduxPlugin, zeduxTypes } from 'ionium'
import { atom as standalone } from 'ionium/standalone'

const price = atom('price', 1, { ttl: 60_000 })

afterEach(() => jest.useRealTimers())

test('the timer of a ttl lets a process end, and that of a flush does not', () => {
  const setTimer = jest.spyOn(globalThis, 'setTimeout')
  const ecosystem = new Ecosystem()
  ecosystem.getInstance(price).addDependent()()
  ecosystem.get(atom('effect', () => injectEffect(() => {}, [])))

  expect(setTimer.mock.results.map(({ value }) => value.hasRef())).toEqual([false, true])
  ecosystem.destroy()
})

test('deferred work runs after the pending fake timers have been cleared', () => {
  jest.useFakeTimers()
  const heard: number[] = []
  const instance = new Ecosystem().getInstance(price)
  instance.addDependent({ callback: (_, state) => heard.push(state) })

  for (const state of [2, 3, 4]) {
    jest.clearAllTimers()
    instance.setState(state, zeduxTypes.batch)
  }
  jest.runAllTimers()
  expect(heard).toEqual([4])
})

test('a stream of deferred writes holds two timers at most, and does not put the flush off', () => {
  jest.useFakeTimers()
  const instance = new Ecosystem().getInstance(price)
  const callback = jest.fn()
  instance.addDependent({ callback })

  for (let state = 2; state < 100; state++) instance.setState(state, zeduxTypes.batch)
  expect(jest.getTimerCount()).toBe(2)
  jest.advanceTimersToNextTimer()
  expect(callback).toHaveBeenCalledTimes(1)
})

test('an ecosystem draws no random number and reads no clock, even with a plugin', () => {
  const forbidden = [
    jest.spyOn(Math, 'random'),
    jest.spyOn(Date, 'now'),
    jest.spyOn(performance, 'now'),
  ]
  const ecosystem = new Ecosystem({ complexParams: true, ssr: true })
  ecosystem.registerPlugin(new ZeduxPlugin({ initialMods: ['stateChanged'] }))
  ecosystem.selectors.getCache(({ get }, _callback: unknown) => get(price), [() => {}])

  expect(forbidden.map(spy => spy.mock.calls.length)).toEqual([0, 0, 0])
})

test.each<[string, (ecosystem: Ecosystem) => unknown]>([
  ['an injected callback', () => injectCallback(() => 1, [])()],
  ['a batch', ecosystem => ecosystem.batch(() => {})],
  ['a subscription', () => standalone(0).subscribe(() => {})],
])('a first effect is still deferred in a factory that has run %s', (_, act) => {
  jest.useFakeTimers()
  const ecosystem = new Ecosystem()
  const effect = jest.fn()
  ecosystem.get(atom('owner', () => (act(ecosystem), injectEffect(effect, []))))

  expect(effect).not.toHaveBeenCalled()
  jest.runAllTimers()
  expect(effect).toHaveBeenCalledTimes(1)
})
