import { atom, createEcosystem, Ecosystem, injectEffect, ion, zeduxTypes } from 'ionium'
import type { AtomGetters } from 'ionium'

const countAtom = atom('count', 0)
const userAtom = atom('user', (name: string) => name.toUpperCase())
const getDouble = ({ get }: AtomGetters) => get(countAtom) * 2

let ecosystem: Ecosystem

beforeEach(() => {
  jest.useFakeTimers()
  ecosystem = createEcosystem()
})
afterEach(() => {
  ecosystem.destroy()
  jest.useRealTimers()
})

function expectTypeError(action: () => unknown, words: string) {
  expect(action).toThrow(TypeError)
  expect(action).toThrow(words)
}

describe('config', () => {
  test('is readable on the ecosystem', () => {
    const config = {
      atomDefaults: { ttl: 5 },
      complexParams: true,
      context: { region: 'eu' },
      destroyOnUnmount: true,
      flags: ['network'],
      id: 'shop',
      onReady: () => {},
      ssr: true,
    }
    const shop = createEcosystem(config)

    for (const [key, value] of Object.entries(config)) expect(shop).toHaveProperty(key, value)
    expect(shop.context).toBe(config.context)
    shop.destroy()
  })

  test.each(['flags', 'overrides'])('%s must be an array', key => {
    expectTypeError(() => createEcosystem({ [key]: { network: true } }), 'must be an array')
  })

  test('flags report an unsafe atom once, and still create it', () => {
    const consoleError = jest.spyOn(console, 'error').mockImplementation(() => {})
    const feedAtom = atom('feed', 'live', { flags: ['disk', 'network'] })
    ecosystem.get(feedAtom)

    const sandbox = createEcosystem({ flags: ['disk'] })
    sandbox.get(atom('file', 'text', { flags: ['disk'] }))
    sandbox.get(countAtom)
    expect(consoleError).not.toHaveBeenCalled()

    expect([sandbox.get(feedAtom), sandbox.get(feedAtom)]).toEqual(['live', 'live'])
    expect(consoleError.mock.calls).toEqual([[expect.stringContaining('encountered unsafe atom')]])
    expect(consoleError.mock.calls[0][0]).toContain('feed')
    expect(consoleError.mock.calls[0][0]).toContain('network')
    sandbox.destroy()
  })
})

describe('lookups', () => {
  test('getInstance finds or creates, separately in each ecosystem', () => {
    const other = createEcosystem()
    const count = ecosystem.getInstance(countAtom)
    count.setState(1)

    expect(ecosystem.getInstance(countAtom)).toBe(count)
    expect(ecosystem.getInstance(count)).toBe(count)
    expect([ecosystem.get(countAtom), other.get(countAtom)]).toEqual([1, 0])
    other.destroy()
  })

  test('given a destroyed instance, get reads its last state and getInstance replaces it', () => {
    const old = ecosystem.getInstance(userAtom, ['ann'])
    old.setState('Annie')
    old.destroy()

    expect(ecosystem.get(old)).toBe('Annie')
    expect(ecosystem.findAll()).toEqual({})
    expect(ecosystem.getInstance(old).getState()).toBe('ANN')
    expect(ecosystem.getInstance(old)).toBe(ecosystem.getInstance(userAtom, ['ann']))
  })

  test.each([
    [undefined, 'undefined'],
    [null, 'null'],
    ['count', 'string'],
    [{ key: 'count' }, 'object'],
    [getDouble, 'function'],
  ])('getInstance refuses %p as an atom', (value, type) => {
    expectTypeError(
      () => ecosystem.getInstance(value as any),
      `Expected an atom template or atom instance. Received ${type}`,
    )
  })

  test.each([
    ['ann', 'string'],
    [{ 0: 'ann', length: 1 }, 'object'],
  ])('getInstance refuses %p as params', (params, type) => {
    ecosystem.getInstance(userAtom, ['a'])

    expectTypeError(
      () => ecosystem.getInstance(userAtom, params as any),
      `Expected atom params to be an array. Received ${type}`,
    )
  })

  test('find never creates, and with params accepts only the exact instance', () => {
    const ann = ecosystem.getInstance(userAtom, ['ann'])

    expect(ecosystem.find(userAtom, ['ann'])).toBe(ann)
    expect(ecosystem.find(userAtom, ['bob'])).toBeUndefined()
    expect(ecosystem.find(userAtom, [] as any)).toBeUndefined()
    expect(ecosystem.find(countAtom)).toBeUndefined()
    expect(Object.keys(ecosystem.findAll())).toEqual([ann.id])
  })

  test('find without params prefers the exact id, then the first match', () => {
    ecosystem.getInstance(atom('account', 0))
    ecosystem.getInstance(countAtom)
    ecosystem.getInstance(userAtom, ['bob'])
    ecosystem.getInstance(userAtom, ['ann'])

    expect(ecosystem.find('count')?.id).toBe('count')
    expect(ecosystem.find('COUN')?.id).toBe('account')
    expect(ecosystem.find(userAtom)?.id).toBe('user-["ann"]')
    expect(ecosystem.find('cart')).toBeUndefined()
  })

  test('findAll lists instances in locale order, by key or by part of the id', () => {
    const bob = ecosystem.getInstance(userAtom, ['bob'])
    ecosystem.getInstance(atom('Users', 0))
    ecosystem.getInstance(userAtom, ['ann'])
    ecosystem.selectors.getCache(getDouble)
    const users = ['user-["ann"]', 'user-["bob"]']

    expect(ecosystem.findAll()[bob.id]).toBe(bob)
    expect(Object.keys(ecosystem.findAll())).toEqual(['count', ...users, 'Users'])
    expect(Object.keys(ecosystem.findAll(atom('user', '')))).toEqual(users)
    expect(Object.keys(ecosystem.findAll('uSER'))).toEqual([...users, 'Users'])
  })

  test.each(['__proto__', 'constructor'])('an atom called %s is found like any other', key => {
    expect(ecosystem.find(key)).toBeUndefined()
    const instance = ecosystem.getInstance(atom(key, 1))

    expect(ecosystem.find(key)).toBe(instance)
    expect(Object.keys(ecosystem.findAll())).toEqual([key])
  })
})

describe('wipe', () => {
  test('runs the onReady cleanup, then destroys instances in creation order, then caches', () => {
    const log: string[] = []
    const app = createEcosystem({ onReady: () => () => log.push('app') })
    const cache = app.selectors.getCache(getDouble)
    const serviceAtom = atom('service', (name: string) => {
      injectEffect(
        () => () => log.push(`${name}, cache ${cache.isDestroyed ? 'gone' : 'live'}`),
        [],
      )
    })
    for (const name of ['mail', 'auth']) app.getInstance(serviceAtom, [name]).addDependent()
    jest.runAllTimers()
    app.wipe()

    expect(log).toEqual(['app', 'mail, cache live', 'auth, cache live'])
    expect(cache.isDestroyed).toBe(true)
    app.destroy()
  })

  test('tells external dependents before it returns, and re-creates nothing', () => {
    const [onAtom, onCache] = [jest.fn(), jest.fn()]
    const evaluate = jest.fn(({ select }: AtomGetters) => select(getDouble))
    ecosystem.getInstance(ion('label', evaluate)).addDependent({ callback: onAtom })
    ecosystem.selectors.addDependent(ecosystem.selectors.getCache(getDouble), { callback: onCache })
    ecosystem.wipe()

    expect(onAtom.mock.calls.map(([signal]) => signal)).toEqual(['Destroyed'])
    expect(onCache.mock.calls.map(([signal]) => signal)).toEqual(['Destroyed'])
    jest.runAllTimers()
    expect(ecosystem.viewGraph()).toEqual({})
    expect(evaluate).toHaveBeenCalledTimes(1)
  })

  test('drops waiting hydration, evaluations and effects', () => {
    const effect = jest.fn()
    const evaluate = jest.fn(getDouble)
    ecosystem.getInstance(ion('double', evaluate))
    ecosystem.hydrate({ 'user-["ann"]': 'Annie' })
    ecosystem.getInstance(countAtom).setState(1, zeduxTypes.batch)
    ecosystem.getInstance(atom('poller', () => injectEffect(effect, [])))
    const evaluations = evaluate.mock.calls.length
    ecosystem.wipe()
    jest.runAllTimers()

    expect(effect).not.toHaveBeenCalled()
    expect(evaluate).toHaveBeenCalledTimes(evaluations)
    expect(ecosystem.get(userAtom, ['ann'])).toBe('ANN')
  })

  test('keeps overrides and context, and leaves other ecosystems alone', () => {
    const app = createEcosystem({ context: { region: 'eu' }, overrides: [countAtom.override(7)] })
    app.getInstance(countAtom).setState(8)
    ecosystem.getInstance(countAtom).setState(1)
    app.wipe()

    expect([app.get(countAtom), app.context]).toEqual([7, { region: 'eu' }])
    expect(ecosystem.get(countAtom)).toBe(1)
    app.destroy()
  })
})

describe('onReady and reset', () => {
  test('onReady runs on construction, and after each reset with the previous context', () => {
    const seen: unknown[] = []
    const app = createEcosystem({
      context: { start: 1 },
      onReady: (ready, previous) => {
        seen.push([ready.context, previous])
        ready.getInstance(countAtom).setState(count => count + ready.context.start)
      },
    })
    expect(app.get(countAtom)).toBe(1)

    app.reset({ start: 5 })
    app.reset()

    expect(app.get(countAtom)).toBe(5)
    expect(seen).toEqual([
      [{ start: 1 }, undefined],
      [{ start: 5 }, { start: 1 }],
      [{ start: 5 }, { start: 5 }],
    ])
    app.destroy()
  })

  test('each onReady cleanup runs once', () => {
    const cleaned: number[] = []
    let runs = 0
    const app = createEcosystem({
      onReady: () => {
        const run = ++runs
        return () => cleaned.push(run)
      },
    })
    app.reset()
    app.wipe()
    app.wipe()
    app.destroy()

    expect(cleaned).toEqual([1, 2])
  })
})

test('destroy wipes, can be repeated, and leaves the object usable', () => {
  const count = ecosystem.getInstance(countAtom)
  count.addDependent()
  ecosystem.destroy()
  ecosystem.destroy()
  expect(count.status).toBe('Destroyed')

  const cache = ecosystem.selectors.getCache(getDouble)
  ecosystem.getInstance(countAtom).setState(2)
  expect(cache.result).toBe(4)
})

test('a subclass may have members with everyday names', () => {
  class App extends Ecosystem {
    $e = 'events'
    $t = (key: string) => key
    empty = () => true
  }
  const onReady = jest.fn()
  const app = new App({ onReady })
  app.getInstance(countAtom).setState(5)

  app.reset()

  expect(app.get(countAtom)).toBe(0)
  expect(onReady).toHaveBeenCalledTimes(2)
})
