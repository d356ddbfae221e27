import {
  atom,
  createEcosystem,
  createStore,
  injectAtomGetters,
  injectAtomInstance,
  injectAtomValue,
  injectEffect,
  injectPromise,
  injectStore,
  ion,
  type Ecosystem,
} from 'ionium'

beforeAll(() => jest.useFakeTimers())

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
  jest.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => ecosystem.destroy())

const isBroken = atom('isBroken', false)
const setBroken = (value: boolean) => ecosystem.getInstance(isBroken).setState(value)
const failure = new Error('offline')

function injectFailure() {
  if (injectAtomGetters().get(isBroken)) throw failure
}

describe('a first evaluation that throws', () => {
  beforeEach(() => void setBroken(true))

  test('is logged once with the key and params, and the same value is rethrown', () => {
    const thrown = { code: 503 }
    const report = atom('report', (_year: number) => {
      throw thrown
    })
    const lookUp = jest.fn(() => ecosystem.get(report, [2024]))

    expect(lookUp).toThrow()

    expect(lookUp.mock.results[0].value).toBe(thrown)
    expect(jest.mocked(console.error).mock.calls).toEqual([
      [expect.stringMatching(/Error while evaluating atom.*report/), [2024], thrown],
    ])
  })

  test('cleans up its injectors once, and releases its dependencies', () => {
    const [cleanup, queuedEffect, onAbort] = [jest.fn(), jest.fn(), jest.fn()]
    const store = createStore(null, 0)
    const factory = jest.fn(() => {
      injectAtomValue(atom('dynamic', 1, { ttl: 0 }))
      injectAtomInstance(atom('static', 1, { ttl: 0 }))
      injectStore(() => store)
      injectEffect(() => cleanup, [], { synchronous: true })
      injectEffect(queuedEffect, [])
      injectPromise(
        controller => new Promise(() => controller?.signal.addEventListener('abort', onAbort)),
        [],
      )
      injectFailure()
    })

    expect(() => ecosystem.get(atom('report', factory))).toThrow(failure)
    store.setState(1)
    setBroken(false)
    jest.runAllTimers()

    expect(Object.keys(ecosystem.findAll())).toEqual(['isBroken'])
    expect([factory, cleanup, onAbort, queuedEffect].map(fn => fn.mock.calls.length)).toEqual([
      1, 1, 1, 0,
    ])
  })

  test('leaves no instance, so the next lookup tries again', () => {
    const report = atom('report', () => (injectFailure(), 'ready'))

    expect(() => ecosystem.get(report)).toThrow(failure)
    expect(ecosystem.find(report)).toBeUndefined()

    setBroken(false)
    expect(ecosystem.get(report)).toBe('ready')
  })

  test('can be caught by the atom that asked, which carries on evaluating', () => {
    const fallback = atom('fallback', 'cached')
    const page = ion('page', ({ get }) => {
      try {
        return get(atom('report', () => (injectFailure(), 'ready')))
      } catch {
        return injectAtomValue(fallback)
      }
    })
    expect(ecosystem.get(page)).toBe('cached')

    ecosystem.getInstance(fallback).setState('older')
    expect(ecosystem.get(page)).toBe('older')
  })
})

describe('a later evaluation that throws', () => {
  test('is logged once, keeps the state, and is tried again only after a change', () => {
    let version = 0
    const instance = ecosystem.getInstance(atom('report', () => (injectFailure(), ++version)))

    expect(() => setBroken(true)).toThrow(failure)
    expect([instance.getState(), instance.status]).toEqual([1, 'Active'])
    expect(jest.mocked(console.error).mock.calls).toEqual([
      [expect.stringContaining('Error while evaluating atom'), [], failure],
    ])

    setBroken(false)
    expect(instance.getState()).toBe(2)
  })

  test('keeps both its old and its newly read dependencies, until it succeeds', () => {
    const [old, fresh] = ['old', 'fresh'].map(key => atom(key, 0, { ttl: 0 }))
    const report = ion('report', ({ get }) => {
      if (!get(isBroken)) return get(old)
      if (!get(fresh)) throw failure
      return get(fresh)
    })
    ecosystem.get(report)
    expect(() => setBroken(true)).toThrow(failure)

    expect(() => ecosystem.getInstance(old).setState(1)).toThrow(failure)
    ecosystem.getInstance(fresh).setState(2)

    expect(ecosystem.get(report)).toBe(2)
    expect(ecosystem.find(old)).toBeUndefined()
  })

  test('keeps the injectors on both sides of the throw, with their effects and subscriptions', () => {
    const cleanup = jest.fn()
    const effect = jest.fn(() => cleanup)
    const report = atom('report', () => {
      injectEffect(effect, [])
      injectFailure()
      injectEffect(effect, [])
      return injectStore(0)
    })
    const instance = ecosystem.getInstance(report)
    jest.runAllTimers()

    expect(() => setBroken(true)).toThrow(failure)
    expect(() => instance.store.setState(1)).toThrow(failure)
    setBroken(false)

    expect(instance.getState()).toBe(1)
    expect(effect).toHaveBeenCalledTimes(2)
    expect(cleanup).not.toHaveBeenCalled()

    instance.destroy()
    expect(cleanup).toHaveBeenCalledTimes(2)
  })

  test('does not lose an effect whose deps changed just before the throw', () => {
    const log: string[] = []
    const room = atom('room', 'lobby')
    const chat = atom('chat', () => {
      const name = injectAtomValue(room)
      injectEffect(() => {
        log.push(`join ${name}`)
        return () => log.push(`leave ${name}`)
      }, [name])
      injectFailure()
    })
    const instance = ecosystem.getInstance(chat)
    jest.runAllTimers()

    expect(() =>
      ecosystem.batch(() => [ecosystem.getInstance(room).setState('attic'), setBroken(true)]),
    ).toThrow(failure)
    setBroken(false)
    instance.destroy()

    expect(log).toEqual(['join lobby', 'leave lobby', 'join attic', 'leave attic'])
  })
})
