import {
  api,
  atom,
  createEcosystem,
  createStore,
  injectEffect,
  injectPromise,
  injectSelf,
  injectStore,
  ion,
  wipe,
  type Ecosystem,
} from 'ionium'

const DAY = 86_400_000

let ecosystem: Ecosystem
beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem()
})
afterEach(() => {
  wipe()
  jest.useRealTimers()
})

function released(ttl: number | (() => number)) {
  const instance = ecosystem.getInstance(atom('timed', () => api(0).setTtl(ttl)))
  instance.addDependent()()
  return instance
}

describe('a ttl', () => {
  test('may be longer than any one timer', () => {
    const instance = released(60 * DAY)
    jest.advanceTimersByTime(60 * DAY - 1)
    expect(instance.status).toBe('Stale')
    jest.advanceTimersByTime(1)
    expect(instance.status).toBe('Destroyed')
  })

  test('of Infinity sets no timer', () => {
    released(Infinity)
    expect(jest.getTimerCount()).toBe(0)
  })

  test('is stopped by a static dependent', () => {
    const instance = released(100)
    ecosystem.get(ion('holder', ({ getInstance }) => void getInstance(instance)))
    expect([instance.status, jest.getTimerCount()]).toEqual(['Active', 0])
  })

  test('function that throws leaves the instance alive, and the error goes to the remover', () => {
    const fail = () => {
      throw new Error('no clock')
    }
    expect(() => released(fail)).toThrow('no clock')
    expect(ecosystem.find('timed')!.status).toBe('Stale')
  })

  test('function that adds a dependent saves the instance', () => {
    const instance = released(() => (ecosystem.find('timed')!.addDependent(), 0))
    expect(instance.status).toBe('Active')
  })

  test('is not held off by the atom looking itself up', () => {
    const mirror = ion('mirror', ({ getInstance }): void => void getInstance(mirror), { ttl: 0 })
    const instance = ecosystem.getInstance(mirror)
    instance.addDependent()()
    expect(instance.status).toBe('Destroyed')
  })
})

test('effects are cleaned up first, each once, and then promises are aborted', () => {
  const log: string[] = []
  const loader = atom('loader', () => {
    injectPromise(({ signal }) => {
      signal.addEventListener('abort', () => log.push('abort'))
      return new Promise(() => {})
    }, [])
    injectEffect(() => () => log.push('cleanup'), [], { synchronous: true })
  })

  ecosystem.getInstance(loader).destroy()
  expect(log).toEqual(['cleanup', 'abort'])
})

test('an atom that destroys itself in its first run stays destroyed, and sets nothing up', () => {
  const cleanup = jest.fn()
  const store = createStore(null, 0)
  const instance = ecosystem.getInstance(
    atom('fleeting', () => {
      injectSelf().destroy()
      injectEffect(() => cleanup, [], { synchronous: true })
      return store
    }),
  )

  expect([instance.status, cleanup.mock.calls.length]).toEqual(['Destroyed', 1])
  expect(ecosystem.findAll()).toEqual({})
})

describe('a destroyed instance', () => {
  test('still gives the state of its store', () => {
    const instance = ecosystem.getInstance(atom('count', () => injectStore(1)))
    instance.destroy()
    instance.setState(2)
    expect(instance.getState()).toBe(2)
  })

  test('ignores invalidation, and takes no dependent', () => {
    const callback = jest.fn()
    const instance = ecosystem.getInstance(atom('count', 1))
    instance.destroy()

    instance.addDependent({ callback })
    instance.invalidate()
    instance.setState(2)
    expect([callback.mock.calls, instance.nextReasons]).toEqual([[], []])
  })
})
