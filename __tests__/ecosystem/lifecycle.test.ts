import { BehaviorSubject, Subject } from 'rxjs'
import {
  api,
  atom,
  createEcosystem,
  injectAtomValue,
  injectEffect,
  injectPromise,
  ion,
  type AnyAtomInstance,
  type AnyAtomTemplate,
  type AtomGetters,
  type Ecosystem,
  type AtomInstanceTtl,
} from 'ionium'

beforeAll(() => jest.useFakeTimers())

let ecosystem: Ecosystem
beforeEach(() => {
  ecosystem = createEcosystem()
})
afterEach(() => ecosystem.destroy())

const count = atom('count', 0)
const withTtl = (ttl: AtomInstanceTtl | (() => AtomInstanceTtl)) =>
  atom('session', () => api(1).setTtl(ttl))

/** Gives the instance a dependent and takes it away again, which starts its ttl. */
function abandon(template: AnyAtomTemplate) {
  const instance: AnyAtomInstance = ecosystem.getInstance(template, [])
  instance.addDependent()()
  return instance
}

describe('an instance', () => {
  test('that never had a dependent stays Active whatever its ttl', () => {
    const instance = ecosystem.getInstance(atom('session', 1, { ttl: 0 }))

    jest.runAllTimers()

    expect(instance.status).toBe('Active')
  })

  test('turns Stale only when its last dependent of any kind has left', () => {
    const instance = ecosystem.getInstance(count)
    const dynamic = ecosystem.getInstance(ion('dynamic', ({ get }) => get(count)))
    const holder = ecosystem.getInstance(ion('holder', ({ getInstance }) => getInstance(count).id))
    const cache = ecosystem.selectors.getCache(({ get }) => get(count))
    const removers = [
      instance.addDependent(),
      () => dynamic.destroy(),
      () => ecosystem.selectors.destroyCache(cache),
      () => holder.destroy(),
    ]

    const statuses = removers.map(remove => (remove(), instance.status))

    expect(statuses).toEqual(['Active', 'Active', 'Active', 'Stale'])
  })

  test.each([100, undefined])('with the ttl %p is made Active again by a new dependent', ttl => {
    const instance = abandon(atom('session', 1, { ttl }))

    instance.addDependent()
    jest.runAllTimers()

    expect(instance.status).toBe('Active')
  })

  test('is not revived by a lookup or a write', () => {
    const session = atom('session', 1, { ttl: 100 })
    const instance = abandon(session)

    ecosystem.getInstance(session).setState(2)
    expect(instance.status).toBe('Stale')

    jest.advanceTimersByTime(100)
    expect(instance.status).toBe('Destroyed')
  })
})

describe('a ttl', () => {
  test.each([undefined, -1])('of %p never runs out', ttl => {
    const instance = abandon(atom('session', 1, { ttl }))

    jest.runAllTimers()

    expect(instance.status).toBe('Stale')
  })

  test('in milliseconds counts from the latest time the instance turned Stale', () => {
    const session = atom('session', 1, { ttl: 100 })
    abandon(session)
    jest.advanceTimersByTime(60)
    const instance = abandon(session)

    jest.advanceTimersByTime(99)
    expect(instance.status).toBe('Stale')

    jest.advanceTimersByTime(1)
    expect(instance.status).toBe('Destroyed')
  })

  test.each<[string, AnyAtomTemplate, number, string]>([
    ['the ecosystem', atom('session', 1), 0, 'Destroyed'],
    ['the template over the ecosystem', atom('session', 1, { ttl: -1 }), 0, 'Stale'],
    [
      'the template when the api has none',
      atom('session', () => api(1), { ttl: 0 }),
      -1,
      'Destroyed',
    ],
    [
      'the api over the template',
      atom('session', () => api(1).setTtl(0), { ttl: -1 }),
      -1,
      'Destroyed',
    ],
  ])('comes from %s, and at 0 runs out at once', (_name, template, ttl, status) => {
    ecosystem = createEcosystem({ atomDefaults: { ttl } })

    expect(abandon(template).status).toBe(status)
  })

  test('given as a function is asked for each time the instance turns Stale', () => {
    const getTtl = jest.fn().mockReturnValueOnce(100).mockReturnValueOnce(0)
    const session = withTtl(getTtl)

    expect(abandon(session).status).toBe('Stale')
    expect(abandon(session).status).toBe('Destroyed')
    expect(getTtl).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['resolves', () => Promise.resolve()],
    ['rejects', () => Promise.reject(new Error('expired'))],
  ])('given as a promise runs out a microtask after it %s', async (_name, createPromise) => {
    const instance = abandon(withTtl(createPromise))
    expect(instance.status).toBe('Stale')

    await Promise.resolve()
    expect(instance.status).toBe('Destroyed')
  })

  test('given as a promise is cancelled by a new dependent, even one that leaves again', async () => {
    const promises = [Promise.resolve(), new Promise(() => {})]
    const session = withTtl(() => promises.shift()!)
    abandon(session)
    const instance = abandon(session)

    await Promise.resolve()

    expect(instance.status).toBe('Stale')
  })

  test('given as an observable is subscribed only while Stale, and runs out when it emits', () => {
    const logout = new Subject<void>()
    const instance = ecosystem.getInstance(withTtl(logout))
    expect(logout.observed).toBe(false)

    instance.addDependent()()
    expect(logout.observed).toBe(true)

    const remove = instance.addDependent()
    expect(logout.observed).toBe(false)

    remove()
    logout.next()
    expect([instance.status, logout.observed]).toEqual(['Destroyed', false])
  })

  test('given as an observable that emits on subscription runs out, and unsubscribes', () => {
    const loggedOut = new BehaviorSubject(true)

    expect([abandon(withTtl(loggedOut)).status, loggedOut.observed]).toEqual(['Destroyed', false])
  })

  test('is cancelled by destruction', () => {
    abandon(atom('session', 1, { ttl: 100 })).destroy()

    jest.advanceTimersByTime(0)

    expect(jest.getTimerCount()).toBe(0)
  })
})

describe('destroy', () => {
  test('does nothing while there are dependents, unless forced', () => {
    const instance = ecosystem.getInstance(count)
    ecosystem.get(ion('holder', ({ getInstance }) => getInstance(count).id))

    instance.destroy()
    expect(instance.status).toBe('Active')

    instance.destroy(true)
    expect(instance.status).toBe('Destroyed')
  })

  test('does nothing the second time, even to a successor', () => {
    const instance = ecosystem.getInstance(count)
    instance.destroy()
    const successor = ecosystem.getInstance(count)

    instance.destroy(true)

    expect(successor).not.toBe(instance)
    expect(ecosystem.find(count)).toBe(successor)
  })

  test('cleans up effects in order, then other injectors, then dependencies, then the id', () => {
    const log: string[] = []
    const note = (name: string) => () =>
      void log.push(`${name}: ${ecosystem.find('owner')?.status}`)
    const dependency = atom('dependency', () => injectEffect(() => note('dependency'), []), {
      ttl: 0,
    })
    const owner = atom('owner', () => {
      injectAtomValue(dependency)
      injectEffect(() => note('first'), [])
      injectEffect(() => note('second'), [], { synchronous: true })
      injectPromise(controller => {
        controller?.signal.addEventListener('abort', note('abort'))
        return new Promise(() => {})
      }, [])
    })
    const instance = ecosystem.getInstance(owner)
    jest.runAllTimers()

    instance.destroy()

    expect(log.slice(0, 3)).toEqual(['first: Destroyed', 'second: Destroyed', 'abort: Destroyed'])
    expect(log.slice(3)).toEqual([expect.stringContaining('dependency')])
    expect(ecosystem.findAll()).toEqual({})
  })

  test('drops a pending evaluation, and leaves the last state for good', () => {
    const factory = jest.fn(({ get }: AtomGetters) => get(count) + 1)
    const instance = ecosystem.getInstance(ion('next', factory))

    ecosystem.batch(() => {
      ecosystem.getInstance(count).setState(1)
      instance.destroy()
    })
    ecosystem.getInstance(count).setState(2)
    instance.invalidate()

    expect(instance.getState()).toBe(1)
    expect(factory).toHaveBeenCalledTimes(1)
  })

  test('when forced, updates every dependent at the next flush, with a fresh instance', () => {
    const log: string[] = []
    const instance = ecosystem.getInstance(count)
    instance.setState(5)
    instance.addDependent({ callback: signal => log.push(signal) })
    ecosystem.get(ion('dynamic', ({ get }) => log.push(`dynamic ${get(count)}`)))
    ecosystem.get(
      ion('holder', ({ getInstance }) => log.push(`static ${getInstance(count).getState()}`)),
    )
    ecosystem.selectors.getCache(({ get }) => log.push(`selector ${get(count)}`))
    log.length = 0

    instance.destroy(true)
    expect(log).toEqual([])

    jest.advanceTimersByTime(0)
    expect(log.splice(0).sort()).toEqual(['Destroyed', 'dynamic 0', 'selector 0', 'static 0'])

    ecosystem.getInstance(count).setState(1)
    expect(log.sort()).toEqual(['dynamic 1', 'selector 1'])
  })
})
